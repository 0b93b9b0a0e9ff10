// Where the reaction that an admin has chosen can tip. An older setting may be any text at all.
import type { ChatPlatform } from './messages/request.ts';
import type { Settings } from './settings.ts';
import { isReaction } from '#platforms/telegram/api/reaction-emoji.ts';

/** A workspace can give any name to an emoji of its own. Slack reads it with or without colons. */
const SLACK_NAME = /^:?[a-z0-9_+'-]+:?$/;

/** In any skin tone, and whether or not the keyboard added its variation selectors. */
function isStandardEmoji(text: string): boolean {
  const spelledOut = text
    .replace(/\p{Emoji_Modifier}|\uFE0F/gu, '')
    .replace(/(?!\p{Emoji_Presentation})\p{Emoji}/gu, '$&\uFE0F');
  // Not a literal, which every function would spend its cold start on.
  return new RegExp(String.raw`^\p{RGI_Emoji}$`, 'v').test(spelledOut);
}

const HAS_REACTION: Record<ChatPlatform, (emoji: string) => boolean> = {
  telegram: (emoji) => isReaction(emoji.replaceAll('\uFE0F', '')),
  slack: (emoji) => SLACK_NAME.test(emoji) || isStandardEmoji(emoji),
  farcaster: () => false,
};

/** The tipping reaction, or null if there is none that people on this platform can give. */
export function reactionOn(
  platform: ChatPlatform,
  { reaction }: Pick<Settings, 'reaction'>,
): Settings['reaction'] {
  return reaction && HAS_REACTION[platform](reaction.emoji) ? reaction : null;
}
