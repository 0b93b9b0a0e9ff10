import { describe, expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { BOT, event, newAddress, newFid, sharedCommunity } from './helpers.ts';

const community = sharedCommunity();
const visible = (text: string) => text.replaceAll('\u2060', '');

describe('who tips whom', () => {
  test('a reply tips the author, who needs neither a tier nor an address', async () => {
    const sender = await community.listed('ALLIES', { username: 'ana' });
    const author = community.stranger({ username: 'raj', addresses: [] });
    const parent = await community.cast(author, 'Shipped it', { deliver: false });
    const tip = await community.cast(sender, '$100 bren #integrity', { parentHash: parent.hash });

    expect(await community.balance(author)).toMatchObject({ points: 100 });
    expect((await community.reply(tip)).text).toMatch(
      /^ana tipped 100 \$bren to raj for #integrity\.\nYou have 400 of 500 \$bren left until Monday 00:00 P[SD]T\.$/,
    );
    expect(community.lookUps(sender)).toEqual([]);
  });

  test("a tip's reply carries its card, and a refusal's does not", async () => {
    const sender = await community.listed();
    const { username } = community.stranger();
    const tip = await community.cast(sender, `5 $bren @${username}`);
    const refused = await community.cast(sender, `5000 $bren @${username}`);

    expect((await community.reply(tip)).embedUrls).toEqual([
      expect.stringMatching(/^https:\/\/bren\.example\/i\/.+\.png$/),
    ]);
    expect((await community.reply(refused)).embedUrls).toEqual([]);
  });

  test('many people can tip one cast, and each delivery of a tip counts once', async () => {
    const author = community.stranger();
    const { hash: parentHash } = await community.cast(author, 'Hello');
    const senders = [await community.listed(), await community.listed()];
    const tips = await Promise.all(
      senders.map((one) => community.cast(one, '7 $bren', { parentHash, deliver: false })),
    );
    const statuses = await Promise.all(
      tips.flatMap(({ hash }) => Array.from({ length: 5 }, () => community.network.deliver(hash))),
    );

    expect(new Set(statuses)).toEqual(new Set([200]));
    expect(await community.balance(author)).toMatchObject({ points: 14 });
    expect(
      await community.sql`select from bren.outbox where payload ->> 'hash' = ${tips[0]!.hash}`,
    ).toHaveLength(1);
  });

  test('names with dots, dashes or only digits are whole names, with or without ranges', async () => {
    const sender = await community.listed();
    const named = ['otter.eth', 'a-b', '3070'].map((username) => community.stranger({ username }));
    const shorter = ['otter', 'a'].map((username) => community.stranger({ username }));
    const text = '5 $bren @Otter.eth, @a-b and @3070.';
    const tip = await community.cast(sender, text);
    const profiles = [...shorter, ...named].map(({ fid, username }) => ({ fid, username }));
    await community.post(event(sender, text, { mentioned_profiles: profiles }));

    const balances = await Promise.all([...named, ...shorter].map((one) => community.balance(one)));
    expect(balances.map((balance) => balance?.points)).toEqual([10, 10, 10, undefined, undefined]);
    const { text: reply, mentionedFids } = await community.reply(tip);
    expect(visible(reply)).toContain('5 $bren to otter.eth, 5 $bren to a-b, 5 $bren to 3070.');
    expect([mentionedFids, reply.includes('otter.eth')]).toEqual([[], false]);
  });

  test('ranges may count bytes', async () => {
    const [sender, { fid, username }] = [await community.listed(), community.stranger()];
    // Only the range shows that the name ends before the dash.
    const [before, name] = ['🎉é! 5 $bren ', `@${username}`];
    const start = Buffer.byteLength(before);
    const ranges = [{ start, end: start + name.length }];
    const cast = { mentioned_profiles: [{ fid, username }], mentioned_profiles_ranges: ranges };
    await community.post(event(sender, `${before}${name}-thanks`, cast));
    expect(await community.balance({ fid })).toMatchObject({ points: 5 });
  });

  test('a name that nobody has is refused, and the example in the reply mentions nobody', async () => {
    community.stranger({ username: 'name' });
    const cast = await community.cast(await community.listed(), '5 $bren @nobody-at-all');
    const { text, mentionedFids } = await community.reply(cast);
    expect([visible(text).split('\n')[0], mentionedFids]).toEqual([
      'Who is it for? Reply to their message, or name them: @brenisbot 10 $bren @name',
      [],
    ]);
  });

  test("talk, quotations, embeds and the bot's own casts get no answer", async () => {
    const [sender, other] = [await community.listed(), community.stranger()];
    const { hash: parentHash } = await community.cast(other, 'Hello');
    const quote = event(sender, 'Look', {
      embeds: [{ cast: { text: '5 $bren' } }],
      parent_author: { fid: other.fid },
    });
    await community.post(quote);
    const casts = [
      quote.data,
      await community.cast(sender, 'what is $bren?', { parentHash }),
      await community.cast(sender, 'thanks for the 100 $bren!', { parentHash }),
      await community.cast(sender, '> 5 $bren', { parentHash }),
      await community.cast(BOT, `5 $bren @${other.username}`, { parentHash }),
    ];
    const hashes = casts.map(({ hash }) => hash);
    expect(
      await community.sql`select from bren.messages where key in ${community.sql(hashes)}`,
    ).toEqual([]);
    expect(
      await community.sql`select from bren.outbox where payload ->> 'hash' in ${community.sql(hashes)}`,
    ).toEqual([]);
    expect(await community.balance(BOT)).toBeNull();
  });

  test('people who tip each other all at once neither overspend nor fail', async () => {
    const ring = await Promise.all([1, 2, 3].map(() => community.listed('SPLITTERS')));
    const others = (index: number) => ring.filter((_, other) => other !== index);
    await Promise.all(
      Array.from({ length: 24 }, (_, turn) =>
        community.cast(
          ring[turn % 3]!,
          `35 $bren ${others(turn % 3)
            .map((one) => `@${one.username}`)
            .join(' ')}`,
        ),
      ),
    );
    expect(await Promise.all(ring.map(community.remaining))).toEqual([20, 20, 20]);
  });
});

describe("a payload that is not the stand-in's", () => {
  test.each([
    [
      'only the older list of addresses',
      { verified_addresses: undefined, verifications: [newAddress()] },
      {},
    ],
    [
      'fields of other types',
      { display_name: 7, score: '0.9', experimental: [] },
      { timestamp: 5, mentioned_profiles_ranges: 'none' },
    ],
    [
      'more fields',
      { pro: { status: 'subscribed' } },
      { app: { fid: 9152 }, parent_author: { fid: 55, username: 'x' } },
    ],
  ])('with %s is counted by the time of the answer, with no look-up', async (_, user, cast) => {
    const fid = newFid();
    const sender = { fid, username: `unmet${fid}`, addresses: [newAddress()] };
    await community.list('farcaster', sender.fid, 'ALLIES');
    await community.post(
      event(sender, '$100 bren #integrity', { parent_author: { fid: 55 }, ...cast }, user),
    );
    expect(await community.remaining(sender)).toBe(400);
    expect(community.lookUps(sender)).toEqual([]);
  });

  test('that says nothing of addresses gets them looked up once, and never erases them', async () => {
    const sender = await community.listed();
    const tip = () =>
      event(sender, '5 $bren', { parent_author: { fid: 55 }, author: { fid: sender.fid } });
    const [first, second] = [tip(), tip()];
    await community.post(first);
    expect(await community.verdict(first.data)).toBe('tipped');
    await community.post(second);
    expect(await community.outcome(second.data)).toMatchObject({ kind: 'tipped' });
    expect(community.lookUps(sender).filter(({ status }) => status === 200)).toHaveLength(1);
  });
});

describe('bad input', () => {
  const written = () => community.sql`
    select (select count(*) from bren.identities) as people, (select count(*) from bren.messages) as messages,
      (select count(*) from bren.outbox) as replies`;

  test('a deleted cast, an unreadable one and a catch-up with no key write nothing', async () => {
    const tip = event(
      community.stranger(),
      '5 $bren',
      { parent_author: { fid: 3 } },
      { power_badge: true },
    );
    const before = await written();
    const responses = [
      await community.post({ ...tip, type: 'cast.deleted' }),
      await community.post({ ...tip, data: { ...tip.data, author: { fid: '3' } } }),
      await fetch(`${community.network.webhook.url}/catch-up`, { method: 'POST' }),
    ];
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 401]);
    expect(await written()).toEqual(before);
  });

  test('the signature is of the bytes as sent, whatever their layout', async () => {
    const tip = event(await community.listed(), '5 $bren, olé', { parent_author: { fid: 3 } });
    await community.post(`\uFEFF${JSON.stringify(tip, null, 3)}\n`);
    expect(await community.verdict(tip.data)).toBe('tipped');
  });

  test.each([
    '\0',
    '\ud83d',
    "'); drop table--",
    '\u202eask @ana /base https://a.example\n',
    '👩‍👩‍👧'.repeat(200),
  ])('odd characters never fail (%#)', async (odd) => {
    const sender = await community.listed();
    const cast = { parent_author: { fid: 3 }, timestamp: odd };
    const user = {
      username: null,
      display_name: odd,
      pfp_url: `https://a.example/${odd}`,
      score: 1e308,
    };
    const tip = event(
      { ...sender, addresses: [odd, ...sender.addresses] },
      `5 $bren\n${odd}`,
      cast,
      user,
    );
    expect((await community.post(tip)).status).toBe(200);
    expect((await community.reply(tip.data)).text).toMatch(
      / tipped 5 \$bren to user3\.\nYou have 495/,
    );
  });
});

describe('replies', () => {
  const attemptsAt = ({ hash }: { hash: string }) =>
    community.network.calls.filter(({ body }) => (body as { parent?: string })?.parent === hash);

  test.each([
    { status: 429, afterWork: false },
    { status: 502, afterWork: true },
  ])('after a $status the same idem is sent again, and one reply appears', async (failure) => {
    // Replies left from other tests would use up the failure.
    const leases = () => community.sql`select from bren.outbox_lanes where lease is not null`;
    // Deleting one that is being sent would leave its lease to run for a minute.
    await expect.poll(leases).toEqual([]);
    await community.sql`delete from bren.outbox where status = 'pending'`;
    await expect.poll(leases).toEqual([]);
    community.network.fail('/v2/farcaster/cast', failure);
    const tip = await community.tip(await community.listed(), 5);

    await expect.poll(() => attemptsAt(tip).map(({ status }) => status)).toContain(200);
    const idems = attemptsAt(tip).map(({ body }) => (body as { idem: string }).idem);
    expect(idems.length).toBeGreaterThan(1);
    expect([...new Set(idems)]).toEqual([expect.stringMatching(/^[0-9a-f]{16}$/)]);
    expect(community.repliesTo(tip)).toHaveLength(1);
  });

  test("a reply is sent even when the recipient's name cannot be found", async () => {
    community.network.fail('/v2/farcaster/user/bulk', { status: 500 });
    const tip = event(await community.listed(), '5 $bren', { parent_author: { fid: 77 } });
    await community.post(tip);
    expect((await community.reply(tip.data)).text).toContain('5 $bren to fid 77.');
  });

  test('approving chats does not block Farcaster, and the digest is not cast', async () => {
    await community.sql`update bren.settings set approved_chats_only = true, weekly_digest = true`;
    expect(await community.verdict(community.tip(await community.listed(), 5))).toBe('tipped');

    await setClock(community.sql, new Date(Date.now() + 7 * 86_400_000).toISOString());
    const [closed] = await community.sql`select bren.run_job('close_weeks')::int as weeks`;
    expect(closed!.weeks).toBeGreaterThan(0);
    expect(
      await community.sql`select from bren.outbox where payload #>> '{outcome,kind}' = 'digest'`,
    ).toEqual([]);
  });
});
