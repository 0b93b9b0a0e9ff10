import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { person } from '../support/ledger.ts';
import { setClock } from '../support/index.ts';
import { type Api, letterCases, sampleAddress, startApi } from './helpers.ts';

const ann = person(42, 'ann');
const ben = { id: 'T1:U1', handle: 'ben', name: 'Sample Ben' };
const cat = person(3, 'cat');
const senders = {
  telegram: person(900, 'tg'),
  slack: { ...person(0, 'sl'), id: 'T1:U9' },
  farcaster: person(901, 'fc'),
};
const [wallet, verified] = [sampleAddress('wallet'), sampleAddress('verified')];

const DAYS = { all: '2026-12-15', month: '2027-01-05', week: '2027-01-12' };
const PLATFORMS = ['telegram', 'slack', 'farcaster'] as const;
const VALUES = ['teamwork', 'optimism', null];
const tips = Object.values(DAYS)
  .flatMap((day) =>
    PLATFORMS.flatMap((platform) => VALUES.map((value) => ({ day, platform, value }))),
  )
  .map((tip, index) => ({
    ...tip,
    amount: index + 1,
    from: senders[tip.platform],
    to: { telegram: ann, slack: ben, farcaster: cat }[tip.platform],
  }));

let api: Api;
beforeAll(async () => {
  api = await startApi();
  await api.addFarcasterUser(senders.farcaster, { tier: 'ALLIES' });
  await api.addFarcasterUser(cat, { addresses: [verified, wallet] });
  for (const { day, from, amount, to, platform, value } of tips) {
    await setClock(api.sql, `${day}T20:00Z`);
    await api.tip(from, amount, to, { platform, value });
  }
  await api.linkWallet(ann, wallet);
});
afterAll(() => api.stop());

const received = (who: object) =>
  tips.filter(({ to }) => to === who).reduce((sum, tip) => sum + tip.amount, 0);

describe('a member', () => {
  test.each([
    ['telegram/42', ann],
    ['slack/T1:U1', ben],
  ])('at %s is shown only to the secret key', async (account, who) => {
    const path = `/api/v1/members/${account}`;
    expect(await api.read(path, { headers: api.secret })).toEqual({
      points: received(who),
      allowance: { total: 500, remaining: 500, resetsAt: '2027-01-18T08:00:00.000Z' },
    });
    for (const apikey of ['', api.bren.publishableKey, `${api.bren.secretKey}x`]) {
      // An unknown id gets the same answer, so nobody can learn who is a member.
      for (const asked of [path, `${path}7`]) {
        expect(await api.request(asked, { headers: { apikey } })).toMatchObject({
          status: 401,
          body: { error: { code: 'secret_key_required' } },
        });
      }
    }
  });

  test("on Farcaster is public, with this week's spending", async () => {
    expect((await api.read('/api/v1/members/farcaster/901')).allowance).toMatchObject({
      total: 500,
      remaining: 500 - 25 - 26 - 27,
    });
  });

  test('is found by wallet before verified address, in any letter case', async () => {
    for (const [address, who] of [
      [wallet, ann],
      [verified, cat],
    ] as const) {
      for (const typed of letterCases(address)) {
        expect((await api.read(`/api/v1/members/wallet/${typed}`)).points).toBe(received(who));
      }
    }
  });

  test.each(['telegram/3', 'slack/T2:U1', 'farcaster/42', `wallet/${sampleAddress('nobody')}`])(
    'at the unknown %s is a 404',
    async (account) => {
      expect(
        await api.request(`/api/v1/members/${account}`, { headers: api.secret }),
      ).toMatchObject({
        status: 404,
        body: { error: { code: 'member_not_found' } },
      });
    },
  );
});

test.each([
  ['members/email/ann@example.com', 'platform'],
  ['members/tele%00gram/42', 'platform'],
  ['members/telegram/42%00', 'id'],
  ['members/slack/U1', 'id'],
  ['members/farcaster/-3', 'id'],
  ['members/farcaster/%E0%A4%A', 'id'],
  ['members/wallet/0x123', 'id'],
  ...['period', 'by', 'value', 'platform', 'limit', 'cursor'].flatMap((name) =>
    ['nonsense', '%00', `1&${name}=2`].map((given) => [`leaderboard?${name}=${given}`, name]),
  ),
  ...['0', '-1', '1.5', '1e2', '0x10', ''].map((limit) => [`leaderboard?limit=${limit}`, 'limit']),
  ['leaderboard?value=teamwork%00', 'value'],
  ['leaderboard?cursor=1.1.1.1%00', 'cursor'],
  [`leaderboard?cursor=${'9'.repeat(19)}.1.1.1`, 'cursor'],
])('%s is a 400 that names %s', async (path, name) => {
  const { status, body } = await api.request(`/api/v1/${path}`, { headers: api.secret });
  expect([status, body.error.message]).toEqual([400, expect.stringMatching(`^${name}\\b`)]);
});

test('every period, side, value and platform has the board that its tips add up to', async () => {
  const boards = Object.entries(DAYS).flatMap(([period, since]) =>
    ['received', 'given'].flatMap((by) =>
      [null, ...PLATFORMS].flatMap((platform) =>
        [...VALUES, 'integrity'].map((value) => ({ period, since, by, platform, value })),
      ),
    ),
  );
  for (const { period, since, by, platform, value } of boards) {
    const counted = tips.filter(
      (tip) =>
        tip.day >= since &&
        tip.platform === (platform ?? tip.platform) &&
        tip.value === (value ?? tip.value),
    );
    const expected = [...Map.groupBy(counted, (tip) => (by === 'given' ? tip.from : tip.to).handle)]
      .map(([name, own]) => ({ name, points: own.reduce((sum, tip) => sum + tip.amount, 0) }))
      .sort((one, other) => other.points - one.points)
      .map((entry, index) => ({ ...entry, rank: index + 1 }));
    const query = new URLSearchParams({
      period,
      by,
      ...(platform && { platform }),
      ...(value && { value: value.toUpperCase() }),
    });
    expect({ query: String(query), ...(await api.read(`/api/v1/leaderboard?${query}`)) }).toEqual({
      query: String(query),
      entries: expected,
      nextCursor: null,
    });
  }
  expect(await api.read('/api/v1/leaderboard')).toEqual(
    await api.read('/api/v1/leaderboard?period=all&by=received'),
  );
});

describe('a long board, with ties and members who are off it', () => {
  const crowd = Array.from({ length: 130 }, (_, index) => ({
    who: person(1000 + index),
    points: 1 + (index % 7),
    flag: (['hidden', 'blocked'] as const)[index % 11],
  }));
  const listed = crowd.filter(({ flag }) => !flag);
  const board = '/api/v1/leaderboard?value=tenacity';

  beforeAll(async () => {
    for (const { who, points, flag } of crowd) {
      await api.tip(person(5000 + points), points, who, { value: 'tenacity' });
      if (flag) await api.mark(who.id, flag);
    }
  });

  test.each([1, 7, 53, 100])(
    'gives each member once, with the right rank, in pages of %i',
    async (limit) => {
      const entries = [];
      let cursor = '';
      do {
        const page = await api.read(`${board}&limit=${limit}&cursor=${cursor}`);
        expect(page.entries).toHaveLength(Math.min(limit, listed.length - entries.length));
        entries.push(...page.entries);
        cursor = page.nextCursor;
      } while (cursor && entries.length < listed.length);

      const expected = listed.map(({ who, points }) => ({
        name: who.handle,
        points,
        rank: 1 + listed.filter((other) => other.points > points).length,
      }));
      expect(cursor).toBeNull();
      expect(entries).toEqual(expect.arrayContaining(expected));
      expect(entries.map(({ rank }) => rank)).toEqual(
        expected.map(({ rank }) => rank).sort((a, b) => a - b),
      );
    },
  );

  test('has pages of 20, and of at most 100', async () => {
    expect((await api.read(board)).entries).toHaveLength(20);
    expect((await api.read(`${board}&limit=99999999999`)).entries).toHaveLength(100);
  });

  test("keeps the same cap and ranks on the legacy Bren's rankings", async () => {
    const pages = await Promise.all(
      [1, 2].map((page) => api.read(`/api/db-rankings?sort=tipsReceived&page=${page}&limit=5000`)),
    );
    const first = await api.read('/api/v1/leaderboard?limit=100');
    const second = await api.read(`/api/v1/leaderboard?limit=100&cursor=${first.nextCursor}`);
    expect(pages[0].pagination.itemsPerPage).toBe(100);
    expect(
      pages
        .flatMap(({ data }) => data)
        .filter((row) => row.tipsReceived > 0)
        .map((row) => [row.rank, row.tipsReceived]),
    ).toEqual([...first.entries, ...second.entries].map((entry) => [entry.rank, entry.points]));
  });
});
