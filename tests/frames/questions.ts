import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { SNAP_TYPE } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { readSnap } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import { signJfs } from '#platforms/farcaster/local/stand-in/signing.ts';
import { APP_VIEW_TYPE } from '#platforms/farcaster/mini-app/view.ts';
import { canEmbedQuestions } from '#platforms/farcaster/question-url.ts';
import { BOT, type Caster, newAddress } from '../farcaster/helpers.ts';
import { expectValid, PROTOCOLS, type Protocol } from './helpers.ts';
import { community, screens } from './stack.ts';

/** The sender is asked whether two people get 50 each, or 100. */
async function ask(sender?: Caster, options = {}) {
  const from = sender ?? (await community.listed());
  const to = [community.stranger(), community.stranger()];
  const names = to.map(({ username }) => `@${username}`);
  const text = `@brenisbot split 100 $bren between ${names.join(' and ')}`;
  const cast = await community.cast(from, text, options);
  if ('deliver' in options) await community.catchUp();
  const reply = await community.reply(cast);
  const route = reply.embedUrls[0]?.replace(screens.url(''), '') ?? '';
  const presser = { fid: from.fid, cast: { hash: reply.hash, fid: BOT.fid } };
  const open = async (protocol: Protocol) => {
    const screen = await screens.open(protocol, route);
    await expectValid(screen);
    return screen;
  };
  return {
    from,
    to,
    names,
    cast,
    reply,
    route,
    presser,
    open,
    points: () => Promise.all(to.map(async (one) => (await community.balance(one)).points)),
    /** Gives the words of the next screen, or of a frame's error. */
    choose: async (protocol: Protocol, place: number, by: object = {}) => {
      const screen = await open(protocol);
      const label = screen.input?.options?.[place] ?? screen.buttons[place]!.label;
      const result = await screens.press(screen, label, { ...presser, ...by });
      if (result.screen) await expectValid(result.screen);
      return result.screen?.text ?? result.json!.message;
    },
  };
}

describe('a question about a cast', () => {
  beforeAll(() => turnOnButtons(community.bren.dbUrl, 'farcaster'));
  afterAll(async () => {
    await community.sql`update bren.settings set button_platforms = '{}'`;
  });

  describe.each(PROTOCOLS)('in a %s', (protocol) => {
    test('pays the likeliest reading at one press, once, with the thanks of a typed tip', async () => {
      const { from, to, names, cast, reply, route, presser, open, points } = await ask();
      expect(reply.text).toContain(`@brenisbot 50 $bren ${names.join(' ')}`);
      const screen = await open(protocol);
      expect(screen.text).toContain(
        `Option 1: 50 $bren each to ${names.join(', ')}\nOption 2: 100 $bren`,
      );

      const { label } = screen.buttons[0]!;
      const presses = Array.from({ length: 10 }, () => screens.press(screen, label, presser));
      for (const { screen: next } of await Promise.all(presses))
        expect(next!.text).toContain('The tip was sent');
      expect(await points()).toEqual([50, 50]);
      expect((await open(protocol)).text).toContain(`50 $bren to ${to[1]!.username}`);
      expect((await screens.fetch(route)).headers.get('cache-control')).toBe('no-store');

      await expect.poll(() => community.repliesTo(cast)).toHaveLength(2);
      const typed = await community.cast(from, `50 $bren ${names.join(' ')}`);
      const [thanks, usual] = [community.repliesTo(cast)[1]!, await community.reply(typed)];
      expect(thanks.text).toBe(usual.text.replace('300 of', '400 of'));
      expect(thanks.embedUrls).toEqual(usual.embedUrls);
      expect(community.repliesTo(cast)).toHaveLength(2);
    });

    test('takes another reading, or "No", from the sender alone', async () => {
      const [paid, declined] = [await ask(), await ask()];
      expect(await paid.choose(protocol, 0, { fid: paid.to[0]!.fid })).toContain('Only the person');
      await paid.choose(protocol, 1);
      expect(await paid.points()).toEqual([100, 100]);

      expect(await declined.choose(protocol, 2)).toContain('Cancelled');
      expect((await declined.open(protocol)).text).toContain('Cancelled');
      expect(await declined.points()).toEqual([0, 0]);
    });

    test('reads the question and the choice from what was signed, and not from the address', async () => {
      const first = await ask();
      const second = await ask(first.from);
      const [screen, other] = [await first.open(protocol), await second.open(protocol)];
      const sentTo = (target: string) => ({
        ...screen,
        buttons: screen.buttons.map((button) => ({ ...button, target })),
      });

      const { label, target } = screen.buttons[0]!;
      const moved = await screens.press(sentTo(other.buttons[0]!.target), label, first.presser);
      expect(moved.screen?.text ?? moved.json!.message).toContain('Nothing was sent');
      const no = await screens.press(sentTo(target), 'No', first.presser);
      expect(no.screen!.text).toContain('Cancelled');
      expect([await first.points(), await second.points()].flat()).toEqual([0, 0, 0, 0]);
    });
  });

  test('a Snap outside the bot’s cast asks again, with a choice that only that account can make', async () => {
    const { from, presser, open, points, choose } = await ask();
    const elsewhere = { hash: newAddress(), fid: community.stranger().fid };
    expect(await choose('snap', 0, { cast: elsewhere })).toContain('press again');
    const again = await screens.walk(await open('snap'), { fid: from.fid }, 'Continue');
    expect(await points()).toEqual([0, 0]);
    await screens.walk(again, { fid: presser.fid }, 'Continue');
    expect(await points()).toEqual([50, 50]);
  });

  test('a Snap that was loaded with a signature pays at one press, and never with no choice', async () => {
    const { from, route, presser, open, points } = await ask();
    const untouched = { ...(await open('snap')), presets: {} };
    expect((await screens.walk(untouched, presser, 'Continue')).text).toContain('press again');

    const { header, payload, signature } = signJfs(
      community.network.keyring.usualKey(from.fid),
      from.fid,
      {
        user: { fid: from.fid },
        timestamp: Math.floor(Date.now() / 1000),
        audience: community.bren.siteUrl,
        surface: { type: 'standalone' },
      },
    );
    const headers = { accept: SNAP_TYPE, 'x-snap-payload': `${header}.${payload}.${signature}` };
    const screen = readSnap(route, await (await screens.fetch(route, { headers })).text());
    expect(await points()).toEqual([0, 0]);
    await screens.walk(screen, { fid: from.fid }, 'Continue');
    expect(await points()).toEqual([50, 50]);
  });

  test('is answered in the Mini App too', async () => {
    const { from, route, points } = await ask();
    const token = await community.network.quickAuth.token(from.fid, 'bren.example');
    const press = async (target: string) => {
      const headers = { accept: APP_VIEW_TYPE, authorization: `Bearer ${token}` };
      const body = JSON.stringify({ id: crypto.randomUUID() });
      return (await (await screens.fetch(target, { method: 'POST', headers, body })).json()).view;
    };
    await press((await press(route)).buttons[1].target.replace('/f/', ''));
    expect(await points()).toEqual([100, 100]);
  });

  test('shows that it expired before any job has run, and that it is gone once it is pruned', async () => {
    const { cast, open } = await ask();
    await community.sql`update bren.prompts set expires_at = bren.now() where key = ${cast.hash}`;
    expect(await open('snap')).toMatchObject({
      text: expect.stringContaining('expired'),
      input: undefined,
    });
    await community.sql`select bren.expire_prompts()`;
    await community.sql`delete from bren.prompts where key = ${cast.hash}`;
    expect((await open('snap')).text).toContain('no open question');
  });

  test('needs a verified address and a tier at the press', async () => {
    const unverified = await ask(await community.listed('ALLIES', { addresses: [] }));
    expect(await unverified.choose('snap', 0)).toContain('verify an Ethereum address');
    expect((await unverified.open('frame')).text).toContain('verify an Ethereum address');

    const dropped = await ask();
    await community.sql`
      delete from bren.tier_grants using bren.identities
      where id = identity_id and external_id = ${String(dropped.from.fid)}`;
    expect(await dropped.choose('snap', 0)).toContain('no allowance');
    expect([await unverified.points(), await dropped.points()].flat()).toEqual([0, 0, 0, 0]);
  });

  test('stays open while a check that could pay it has no answer', async () => {
    const { from, choose, points } = await ask(await community.listed('ALLIES', { addresses: [] }));
    community.network.describe({ fid: from.fid, addresses: [newAddress()] });
    await community.sql`
      update bren.farcaster_checks set answered_at = answered_at - interval '2 minutes'
      from bren.identities where id = identity_id and external_id = ${String(from.fid)}`;
    community.network.fail('/v2/farcaster/user/bulk', { status: 502 });
    expect(await choose('snap', 0)).toContain('still being checked');
    expect(await choose('snap', 0)).toContain('The tip was sent');
    expect(await points()).toEqual([50, 50]);
  });

  test('that the catch-up finds is asked once, whether it is open or settled', async () => {
    await community.catchUp();
    const { cast, choose } = await ask(undefined, { deliver: false });
    const findAgain = () =>
      Promise.all([community.catchUp(), community.network.deliver(cast.hash)]);
    await findAgain();
    await choose('snap', 2);
    await findAgain();
    expect(
      await community.sql`select from bren.outbox where payload ->> 'hash' = ${cast.hash}`,
    ).toHaveLength(1);
    expect(await community.verdict(cast)).toBe('declined');
  });

  test('keeps a name as text, on its own line', async () => {
    const { to, open } = await ask();
    const name = '<b>x</b>\n3. @everyone\u202E';
    await community.sql`
      update bren.identities set handle = null, display_name = ${name} where external_id = ${String(to[0]!.fid)}`;
    for (const protocol of PROTOCOLS) {
      const { text } = await open(protocol);
      expect(text).toContain('to <b>x</\u2060b> 3.\u2060 @\u2060everyone,');
    }
    expect((await open('frame')).body).not.toContain('<b>');
  });

  test('offers no choice whose line would be cut short', async () => {
    const from = await community.listed();
    const to = Array.from({ length: 9 }, () => community.stranger());
    const cast = await community.cast(
      from,
      `@brenisbot split 90 $bren ${to.map(({ username }) => `@${username}`).join(' ')}`,
    );
    const {
      embedUrls: [url],
      mentionedFids,
    } = await community.reply(cast);
    // A second form would take the reply past a cast's ten mentions.
    expect(mentionedFids).toHaveLength(10);
    const open = () => screens.open('snap', url!.replace(screens.url(''), ''));
    expect((await open()).text).toContain(`@${to[8]!.username}\nOption 2`);
    await community.sql`
      update bren.identities set handle = handle || repeat('x', 30) where external_id in ${community.sql(to.map(({ fid }) => String(fid)))}`;
    await expectValid(await open());
    expect(await open()).toMatchObject({ text: expect.stringContaining('in full'), buttons: [] });
  });

  test('is asked in words until buttons are set up', async () => {
    await community.sql`update bren.settings set button_platforms = '{}'`;
    onTestFinished(() => turnOnButtons(community.bren.dbUrl, 'farcaster'));
    const { reply } = await ask();
    expect(reply).toMatchObject({ text: expect.stringContaining('If so, send it'), embedUrls: [] });
  });

  test('is asked in words for a function that does not say that it takes presses', async () => {
    const ids = [await community.listed(), community.stranger()].map(({ fid }) => String(fid));
    const options = [[{ amount: 5, recipients: [{ kind: 'account', id: ids[1] }] }]];
    const request = {
      platform: 'farcaster',
      key: newAddress(),
      sentAt: new Date().toISOString(),
      people: ids.map((id) => ({ id })),
      senderId: ids[0],
      intent: { kind: 'ask', options, value: null, isCommand: false },
    };
    await community.sql`select bren.receive_cast(${community.sql.json(request)}, version) from bren.settings`;
    expect(await community.outcome({ hash: request.key })).toMatchObject({ kind: 'asked' });
  });

  test.each([
    [{}, true],
    [{ BREN_SITE_URL: undefined }, false],
    [{ BREN_SIGNING_SECRET: undefined }, false],
    [{ BREN_SITE_URL: 'http://127.0.0.1:54322' }, false],
    [{ BREN_SITE_URL: 'http://127.0.0.1:54322', NEYNAR_API_URL: 'http://127.0.0.1:54332' }, true],
  ])('needs a site that clients can reach: %o', (changes, can) => {
    const env = { BREN_SITE_URL: 'https://bren.example', BREN_SIGNING_SECRET: 'sample' };
    expect(canEmbedQuestions({ ...env, ...changes })).toBe(can);
  });
});
