import { expect, test } from 'vitest';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { emojiByName } from '#platforms/slack/text/emoji.ts';
import { hasReaction } from '#shared/platforms/reactions.ts';

const platformsOf = (emoji: string) =>
  CHAT_PLATFORMS.filter((platform) => hasReaction(DEFINITIONS[platform], emoji));

test.each([
  [
    ['👍', '❤', '❤️', '❤️‍🔥', '🤷‍♀️'],
    ['telegram', 'slack'],
  ],
  [['🌮', '✅', '👍🏽', '🇵🇹', '#️⃣', ':kudos:', ':+1:', 'taco'], ['slack']],
  [['🌮🌮', '👍 🔥', 'Thank you', '👍‍👍', '★'], []],
])('%j can tip on %j', (settings, platforms) => {
  for (const emoji of settings) expect(platformsOf(emoji), emoji).toEqual(platforms);
});

test('every emoji that Slack names can tip there', () => {
  const missed = [...emojiByName()].filter(
    ([name, emoji]) => !name.startsWith('skin-tone') && !platformsOf(emoji).includes('slack'),
  );
  expect(missed).toEqual([]);
});
