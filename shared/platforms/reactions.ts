// Tipping by reaction. The emoji is an admin's choice, and an older setting may be any text at all.
import type { Intent, Recipient } from '../messages/request.ts';
import type { Settings } from '../settings.ts';
import type { PlatformDefinition } from './definition.ts';

/** Keyboards add them, and a platform's own emoji may lack them. */
export function withoutVariationSelectors(emoji: string): string {
  return emoji.replaceAll('\uFE0F', '');
}

/** In any skin tone, and whether or not the keyboard added its variation selectors. */
function isStandardEmoji(text: string): boolean {
  const spelledOut = text
    .replace(/\p{Emoji_Modifier}|\uFE0F/gu, '')
    .replace(/(?!\p{Emoji_Presentation})\p{Emoji}/gu, '$&\uFE0F');
  // Not a literal, which every function would spend its cold start on.
  return new RegExp(String.raw`^\p{RGI_Emoji}$`, 'v').test(spelledOut);
}

/** Whether people on this platform can react with the emoji. */
export function hasReaction({ reactions }: PlatformDefinition, emoji: string): boolean {
  if (!reactions) return false;
  return reactions.kind === 'listed'
    ? reactions.emoji.has(withoutVariationSelectors(emoji))
    : reactions.customName.test(emoji) || isStandardEmoji(emoji);
}

/** Reacting to one's own message is rarely meant as a tip, so that refusal gets no reply. */
export const SILENT_FOR_REACTIONS = ['self_tip'] as const;

/** What a reaction asks for. `wasAdded` says whether an emoji, as the setting spells it, is the one. */
export function reactionIntent(
  { reaction }: Settings,
  wasAdded: (emoji: string) => boolean,
  author: Recipient,
): Intent {
  if (!reaction || !wasAdded(reaction.emoji)) return { kind: 'none' };
  const awards = [{ amount: reaction.amount, recipients: [author] }];
  return { kind: 'tip', via: 'reaction', value: null, awards };
}

/** Taking a reaction off and putting it back, in any skin tone, is still one tip. */
export function reactionKey(messageKey: string, senderId: string): string {
  return `${messageKey}:reaction:${senderId}`;
}
