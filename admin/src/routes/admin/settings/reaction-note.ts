import { PLATFORMS, platformsThat } from '#lib/platforms.ts';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { hasReaction } from '#shared/platforms/reactions.ts';

const ADVICE = `Type one emoji, or the :name: of one on ${platformsThat(({ reactions }) => reactions?.kind === 'any')}. Leave it empty for none.`;

function whyNot({ label, reactions }: PlatformDefinition): string[] {
  if (!reactions) return [`${label} has no emoji reactions.`];
  return reactions.kind === 'listed'
    ? [`${label} has a fixed list, with ${reactions.examples} among others.`]
    : [];
}

/** Says on which platforms this reaction can tip. */
export function reactionNote(emoji: string): string {
  if (!emoji) return `Reactions do not tip. ${ADVICE}`;
  const works = (platform: PlatformDefinition): boolean => hasReaction(platform, emoji);
  const where = platformsThat(works, 'conjunction');
  if (!where) return `This works on no platform. ${ADVICE}`;
  const others = PLATFORMS.filter((platform) => !works(platform));
  const only = others.some(({ reactions }) => reactions) ? ' only' : '';
  return [`Works on ${where}${only}.`, ...others.flatMap(whyNot)].join(' ');
}
