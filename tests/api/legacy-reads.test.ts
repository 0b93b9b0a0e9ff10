import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { person } from '../support/ledger.ts';
import { setClock } from '../support/index.ts';
import { type Api, letterCases, sampleAddress, startApi } from './helpers.ts';
import { giveBonus } from '../support/causes.ts';

// Ann is on Farcaster, Telegram and email. Ben has Telegram and a wallet, and Sam only Slack.
const [ann, cat, dan] = [person(3, 'ann'), person(4, 'cat'), person(5, 'dan')];
const annOnTelegram = { id: '7770001', handle: 'ann_tg', name: 'Ann on Telegram' };
const ben = { id: '7770002', handle: 'ben', name: 'Sample Ben' };
const sam = { id: 'T777:U777', handle: null, name: 'Sample Sam' };
const samsFriend = { id: 'T777:U778', handle: null, name: 'Sample friend' };
const [shy, banned] = [person(6, 'shy'), person(7, 'banned')];
const at = (who: { id: string }) => sampleAddress(who.id);
const picture = (who: { id: string }) => `https://pictures.example/${who.id}.png`;
const nobody = sampleAddress('nobody');
const onFarcaster = { platform: 'farcaster', text: 'A private remark' } as const;

let api: Api;
beforeAll(async () => {
  api = await startApi();
  const { sql } = api;
  const invite = (who: { id: string }) => sql`
    insert into bren.invites (inviter_identity_id, invitee_identity_id)
    select inviter.id, invitee.id from bren.identities as inviter, bren.identities as invitee
    where inviter.external_id = ${ann.id} and invitee.external_id = ${who.id}`;
  const tiers = new Map([
    [ann, 'ALLIES'],
    [cat, 'FOLLOWER'],
    [banned, 'SPLITTERS'],
  ]);
  for (const who of [ann, cat, dan, shy, banned]) {
    await api.addFarcasterUser(who, {
      tier: tiers.get(who),
      addresses: [at(who)],
      picture: picture(who),
    });
  }

  await setClock(sql, '2027-01-05T20:00Z');
  await api.tip(ben, 30, annOnTelegram, { text: 'A private remark' });
  await api.tip(cat, 5, ann, onFarcaster);
  await invite(shy);

  await setClock(sql, '2027-01-12T20:00Z');
  await api.tip(cat, 7, ann, onFarcaster);
  await api.tip(cat, 2, ann, onFarcaster);
  await api.send(cat, { kind: 'undo' }, onFarcaster);
  await api.tip(ann, 100, [shy, banned], onFarcaster);
  await api.tip(ann, 10, cat, onFarcaster);
  await api.tip(annOnTelegram, 10, ben);
  await api.tip(samsFriend, 1, sam, { platform: 'slack' });
  await giveBonus(sql, api.memberOf(ann.id), 8, 'A private remark');
  await invite(cat);
  await invite(dan);

  await sql`select bren.merge_members(${api.memberOf(ann.id)}, ${api.memberOf(annOnTelegram.id)})`;
  await sql`select bren.merge_members(${api.memberOf(ann.id)}, (bren.ensure_identity('email', 'ann@mail.example')).member_id)`;
  await api.linkWallet(ben, at(ben));
  await api.mark(shy.id, 'hidden');
  await api.mark(banned.id, 'blocked');
});
afterAll(() => api.stop());

const annsCounters = { tipsReceived: 50, tipsSent: 220, tipsReceivedCount: 3, tipsSentCount: 4 };
const ids = { id: expect.any(String), userId: expect.any(String) };
const annsAccounts = { fid: 3, walletAddress: at(ann), tgUsername: 'ann_tg' };

describe('points', () => {
  test('lists what still counts, newest first, over linked accounts', async () => {
    const event = (name: string, platform: string, points: number, day: string) => ({
      event: name,
      platform,
      points,
      createdAt: expect.stringMatching(`^2027-01-${day}T20:`),
      additionalData: null,
      amount: null,
    });
    expect(await api.read(`/api/points/${at(ann)}`)).toEqual({
      totalPoints: 50,
      events: [
        event('BONUS', 'ADMIN', 8, '12'),
        event('FARCASTER_TIP', 'FARCASTER', 7, '12'),
        event('FARCASTER_TIP', 'FARCASTER', 5, '05'),
        event('TELEGRAM_TIP', 'TELEGRAM', 30, '05'),
      ],
    });
  });

  test('wallet-points splits the same total by week and platform', async () => {
    expect(await api.read(`/api/wallet-points?walletAddress=${at(ann)}`)).toEqual({
      walletAddress: at(ann),
      totalPoints: 50,
      weeklyPoints: [
        { weekStart: '2027-01-11', platform: 'ADMIN', points: 8 },
        { weekStart: '2027-01-11', platform: 'FARCASTER', points: 7 },
        { weekStart: '2027-01-04', platform: 'FARCASTER', points: 5 },
        { weekStart: '2027-01-04', platform: 'TELEGRAM', points: 30 },
      ],
      lastUpdated: expect.stringMatching('^2027-01-12T20:'),
    });
  });

  test('a member with none has empty lists', async () => {
    expect(await api.read(`/api/points/${at(dan)}`)).toEqual({ events: [], totalPoints: 0 });
    expect(await api.read(`/api/wallet-points?walletAddress=${at(dan)}`)).toMatchObject({
      weeklyPoints: [],
      lastUpdated: null,
    });
  });
});

describe('rankings', () => {
  test('nest the profiles, and default to 20 by points received', async () => {
    const { data, pagination } = await api.read('/api/rankings');
    expect(pagination).toEqual({ currentPage: 1, totalPages: 1, totalItems: 5, itemsPerPage: 20 });
    expect(data[0]).toEqual({
      ...ids,
      ...annsCounters,
      user: {
        ...annsAccounts,
        farcasterDetails: { username: 'ann', display_name: 'Sample 3', pfp: picture(ann) },
        telegramDetails: { display_name: 'Ann on Telegram', pfp: null },
      },
    });
    expect(data[3].user).toEqual({
      fid: null,
      walletAddress: null,
      tgUsername: null,
      farcasterDetails: null,
      telegramDetails: null,
    });
  });

  test.each([
    ['tipsReceived', [50, 10, 10, 1, 0], [1, 2, 2, 4, 5]],
    ['tipsSent', [220, 30, 12, 1, 0], [1, 2, 3, 4, 5]],
    ['tipsReceivedCount', [3, 1, 1, 1, 0], [1, 2, 2, 2, 5]],
    ['tipsSentCount', [4, 2, 1, 1, 0], [1, 2, 3, 3, 5]],
  ])(
    'by %s page across ties, without hidden or blocked members, and agree with user-ranking',
    async (sort, counts, ranks) => {
      const pages = await Promise.all(
        [1, 2, 3, 4].map((page) => api.read(`/api/db-rankings?sort=${sort}&page=${page}&limit=2`)),
      );
      const rows = pages.flatMap(({ data }) => data);
      expect([rows.map((row) => row[sort]), rows.map((row) => row.rank)]).toEqual([counts, ranks]);
      expect(new Set(rows.map((row) => row.userId)).size).toBe(5);
      expect(pages[3]).toEqual({
        data: [],
        pagination: { currentPage: 4, totalPages: 3, totalItems: 5, itemsPerPage: 2 },
      });

      for (const who of [ann, ben, cat]) {
        expect(await api.read(`/api/user-ranking?address=${at(who)}&sort=${sort}`)).toEqual({
          ...rows.find((row) => row.walletAddress === at(who)),
          userDetails: expect.objectContaining({ username: who.handle }),
        });
      }
    },
  );

  test('user-ranking adds the profile, and ranks a member with no points last', async () => {
    expect(await api.read(`/api/user-ranking?address=${at(dan)}&sort=tipsReceived`)).toMatchObject({
      rank: 5,
      tipsReceived: 0,
      userDetails: { fid: 5, username: 'dan', display_name: 'Sample 5', pfp_url: picture(dan) },
    });
  });
});

describe('a Farcaster user', () => {
  test("has stats with this week's allowance and invites", async () => {
    expect(await api.read('/api/getUserStats?fid=3')).toEqual({
      rank: 1,
      startOfWeek: '2027-01-11T08:00:00.000Z',
      userType: 'ALLIES',
      weeklyAllowanceLeft: 280,
      totalAllowance: 500,
      recentInviteesPfps: [picture(dan), picture(cat)],
      invitesLeft: 1,
      pointsEarned: 50,
    });
    expect(await api.read('/api/getUserStats?fid=4')).toMatchObject({
      rank: 2,
      userType: 'FOLLOWER',
      invitesLeft: 0,
    });
    expect(await api.read('/api/getUserStats?fid=5')).toMatchObject({
      userType: 'NOT_WHITELISTED',
      totalAllowance: 0,
    });
  });

  test('has no rank when hidden or blocked', async () => {
    for (const { id } of [shy, banned]) {
      const stats = await api.read(`/api/getUserStats?fid=${id}`);
      expect([stats.rank, stats.invitesLeft, stats.pointsEarned]).toEqual([undefined, 0, 100]);
    }
  });

  test('has an allowance that shows what was spent, even after their tier is cut', async () => {
    const allowance = {
      fid: 4,
      username: 'cat',
      totalAllowance: 20,
      weeklySpent: 7,
      weeklyAllowanceLeft: 13,
    };
    expect(await api.read('/api/checkAllowance?fid=4')).toEqual(allowance);

    await api.sql`update bren.tiers set allowance = 0 where name = 'FOLLOWER'`;
    const [cut, stats] = [
      await api.read('/api/checkAllowance?fid=4'),
      await api.read('/api/getUserStats?fid=4'),
    ];
    await api.sql`update bren.tiers set allowance = 20 where name = 'FOLLOWER'`;
    expect(cut).toEqual({ ...allowance, totalAllowance: 0, weeklyAllowanceLeft: 0 });
    expect(stats).toEqual({ error: 'User has no total allowance' });
  });

  test.each([
    ['fid=3', true],
    [`address=${at(cat)}`, true],
    ['fid=5', false],
    ['fid=7', false],
    ['fid=999', false],
  ])('with %s is eligible: %s', async (query, isEligible) => {
    expect(await api.read(`/api/checkEligibility?${query}`)).toMatchObject({ isEligible });
  });

  test('has details by address, without the names if hidden', async () => {
    const details = (who: { id: string }) => api.read(`/api/getUserDetails-db?address=${at(who)}`);
    expect(await details(ann)).toEqual({
      weeklyAllowance: true,
      invites: 3,
      brenPoints: 50,
      name: 'Sample 3',
      username: 'ann',
      pfpUrl: picture(ann),
      fid: 3,
    });
    expect(await details(ben)).toMatchObject({ username: 'ben', fid: null, brenPoints: 10 });
    expect(await details(shy)).toMatchObject({
      name: null,
      username: null,
      pfpUrl: null,
      fid: null,
    });
  });
});

const BY_ADDRESS = [
  'points/',
  'wallet-points?walletAddress=',
  'user-ranking?sort=tipsSent&address=',
  'getUserDetails-db?address=',
  'checkEligibility?address=',
];

test.each(BY_ADDRESS)(
  '%s takes an address in any letter case, and names a bad one',
  async (path) => {
    const expected = await api.read(`/api/${path}${at(ann)}`);
    for (const typed of [
      ...letterCases(at(ann)),
      at(ann).replace(/[a-f]/, (digit) => digit.toUpperCase()),
    ]) {
      const echo = path.startsWith('wallet-points') ? { walletAddress: typed } : {};
      expect(await api.read(`/api/${path}${typed}`)).toEqual({ ...expected, ...echo });
    }
    for (const bad of ['0x123', `${at(ann)}%00`, 'ann.eth']) {
      const { status, body } = await api.request(`/api/${path}${bad}`);
      expect([status, body.error ?? body.message]).toEqual([
        400,
        expect.stringMatching(/^(walletAddress|address): must be an address/),
      ]);
    }
  },
);

const naming = (name: string) => ({ error: expect.stringMatching(`^${name}: `) });
const someError = { error: expect.any(String) };

test.each<[string, number, object]>([
  ['GET points/', 400, { message: 'Wallet address is required' }],
  ['GET points', 400, { message: 'Wallet address is required' }],
  [`GET points/${nobody}`, 404, { message: 'No wallet found' }],
  [`GET points/${nobody}?cursor=1.1%00`, 400, { message: expect.stringMatching('^cursor ') }],
  [`POST points/${nobody}`, 405, { message: 'Method not allowed' }],
  ['GET getUserStats', 400, { error: 'Invalid FID' }],
  ['GET getUserStats?fid=3x', 400, { error: 'Invalid FID' }],
  ['GET getUserStats?fid=7770001', 200, { error: 'User not found or not whitelisted' }],
  ['POST getUserStats?fid=3', 405, { message: 'Method Not Allowed' }],
  ['GET getUserDetails-db', 400, { error: 'Address is required' }],
  [`GET getUserDetails-db?address=${nobody}`, 404, { error: 'User not found in Neynar' }],
  ['GET rankings?sort=member_id', 400, naming('sort')],
  ['GET rankings?page=0', 400, naming('page')],
  ['GET rankings?page=99999999999', 400, naming('page')],
  ['GET rankings?limit=%00', 400, naming('limit')],
  ['GET db-rankings?page=1&limit=5', 400, naming('sort')],
  ['GET db-rankings?sort=tipsSent&limit=5', 400, naming('page')],
  ['GET db-rankings?sort=tipsSent&page=1', 400, naming('limit')],
  [`GET user-ranking?address=${nobody}`, 400, naming('sort')],
  ...[nobody, at(shy), at(banned)].map((address): [string, number, object] => [
    `GET user-ranking?address=${address}&sort=tipsReceived`,
    404,
    someError,
  ]),
  [`GET wallet-points?walletAddress=${nobody}`, 404, someError],
  ['GET checkAllowance?fid=3&fid=4', 400, naming('fid')],
  ['GET checkAllowance?fid=999', 404, someError],
  ['DELETE checkAllowance?fid=3', 405, { error: 'Method not allowed' }],
  ['GET checkEligibility', 400, naming('fid')],
  [`GET checkEligibility?fid=3&address=${nobody}`, 400, naming('fid')],
  [`GET checkEligibility?address=${at(ben)}`, 404, someError],
])('%s is a %i in its own error shape', async (request, status, body) => {
  const [method, path] = request.split(' ');
  const answer = await api.request(`/api/${path}`, { method });
  expect([answer.status, answer.body]).toEqual([status, body]);
});

test('no public answer shows message text, an email address, or a Telegram or Slack id', async () => {
  const paths = [
    ...BY_ADDRESS.map((path) => path + at(ann)),
    ...BY_ADDRESS.slice(0, -1).map((path) => path + at(ben)),
    'rankings',
    'db-rankings?sort=tipsSent&page=1&limit=100',
    'getUserStats?fid=3',
    'checkAllowance?fid=3',
    'v1/leaderboard',
    'v1/leaderboard?by=given',
  ];
  const shown = JSON.stringify(await Promise.all(paths.map((path) => api.read(`/api/${path}`))));
  expect(shown).toContain('Sample Sam');
  expect(shown).not.toMatch(/private remark|mail\.example|\b777000\d\b|[TU]77/);
});
