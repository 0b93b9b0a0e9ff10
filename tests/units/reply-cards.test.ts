import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCardFile } from '#shared/cards/card-url.ts';
import { replyCardUrl } from '#platforms/farcaster/outbox/reply-card.ts';
import type { CastOutcome } from '#platforms/farcaster/outbox/reply-text.ts';
import type { Settings } from '#shared/settings.ts';

const env = { BREN_SITE_URL: 'https://rewards.sample-community.example', BREN_SIGNING_SECRET: 'x' };
const settings = { symbol: 'bren', communityName: 'Sample Community' } as Settings;
const allowance = { total: 1500, remaining: 275, resetsAt: '2027-01-04T08:00:00Z' };

async function cardOf(outcome: CastOutcome, sender: string, others: string[] = []) {
  const url = (await replyCardUrl(env, outcome, { sender, others }, settings))!;
  expect(Buffer.byteLength(url)).toBeLessThanOrEqual(256);
  return (await readCardFile(env, url.split('/i/')[1]!))!.card;
}

const tipped = (...amounts: number[]): CastOutcome => ({
  kind: 'tipped',
  tips: amounts.map((amount) => ({ name: '', amount, held: false })),
  value: 'teamwork',
  allowance,
});

test.each([
  [[1250], ['raj'], '1,250 $bren'],
  [[5, 5], ['raj', 'kim'], '5 $bren each'],
  [[5, 7], ['raj', 'kim'], '12 $bren in all'],
  [[5, 5], ['raj', 'raj'], '10 $bren'],
])('tips of %j to %j read "%s"', async (amounts, to, amount) => {
  expect(await cardOf(tipped(...amounts), 'ana', to)).toMatchObject({
    community: 'Sample Community',
    from: 'ana',
    to: [...new Set(to)],
    amount,
    value: 'teamwork',
  });
});

test("whatever the names, a tip's card fits in a cast, keeps its amount and counts everyone", async () => {
  const name = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 60, size: 'max' });
  const names = fc.uniqueArray(name, { minLength: 2, maxLength: 10 });
  await fc.assert(
    fc.asyncProperty(name, names, async (sender, to) => {
      const card = await cardOf(tipped(...to.map(() => 5)), sender, to);
      expect(card).toMatchObject({ amount: '5 $bren each', value: 'teamwork' });
      expect(card.kind === 'tip' && card.to.length + card.others!).toBe(to.length);
    }),
    { numRuns: 30, seed: 1 },
  );
});

test('questions and invites get cards that fit too', async () => {
  const sender = 'a-long-name.base.eth';
  expect(await cardOf({ kind: 'allowance', allowance, held: [] }, sender)).toMatchObject({
    figures: [{ value: '275' }, { value: '1,500' }],
  });
  expect(await cardOf({ kind: 'points', points: 9, thisWeek: 4, rank: 1 }, sender)).toMatchObject({
    figures: [{ value: '9' }, { value: '4' }],
  });
  expect(
    await cardOf({ kind: 'invited', allowance: 200, invitesLeft: 1 }, 'ana', ['raj', 'kim']),
  ).toMatchObject({ title: 'ana invited raj and 1 other' });
});

test('with no secret a reply has no card', async () => {
  const names = { sender: 'ana', others: ['raj'] };
  const unset = { ...env, BREN_SIGNING_SECRET: '' };
  expect(await replyCardUrl(unset, tipped(5), names, settings)).toBeUndefined();
});
