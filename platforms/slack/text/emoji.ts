import { EMOJI_TABLE } from './emoji.generated.ts';

let byName: Map<string, string> | undefined;

/** The standard emoji by their Slack names. Built on first use, since most messages have none. */
export function emojiByName(): ReadonlyMap<string, string> {
  return (byName ??= new Map(
    EMOJI_TABLE.split(',').flatMap((row) => {
      const [character = '', ...names] = row.split(' ');
      return names.map((name) => [name, character] as const);
    }),
  ));
}

/** Without a skin tone, or the variation selector that only some keyboards add. */
export function plainEmoji(emoji: string): string {
  return emoji.replace(/\p{Emoji_Modifier}|\uFE0F/gu, '');
}

/** Whether a reaction such as `+1::skin-tone-3` is the setting's character, or its `:name:`. */
export function isSameEmoji(reaction: string, setting: string): boolean {
  const [name = ''] = reaction.split('::');
  const resolve = (text: string): string => plainEmoji(emojiByName().get(text) ?? text);
  return resolve(name) === resolve(setting.replaceAll(':', ''));
}
