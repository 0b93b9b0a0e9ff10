import { describe, expect, test } from 'vitest';
import type { ShownScreen } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import { BOT, type Caster, newAddress } from '../farcaster/helpers.ts';
import { PROTOCOLS, type Protocol } from './helpers.ts';
import { community, screens } from './stack.ts';

/** The words that a press is refused with: a frame's error, or the Snap that is drawn again. */
async function refusalOf(
  protocol: Protocol,
  route: string,
  label: string,
  fid: number,
  input: string,
) {
  const { status, json, screen } = await screens.press(await screens.open(protocol, route), label, {
    fid,
    input,
  });
  expect(status).toBe(protocol === 'snap' ? 200 : 400);
  return screen?.text ?? json!.message;
}

describe.each(PROTOCOLS)('tipping in a %s', (protocol) => {
  test('takes an amount, a value and a confirmation, and casts no reply', async () => {
    const [ana, bo] = [await community.listed(), community.stranger()];
    const confirm = await screens.walk(
      await screens.open(protocol, 'home'),
      { fid: ana.fid },
      'Tip someone',
      ['Next', `25 @${bo.username}`],
      ['Next', 'teamwork'],
    );
    expect(confirm.text).toContain(`Tip 25 $bren to ${bo.username}?\nFor #teamwork.`);
    expect(await community.remaining(ana)).toBe(500);

    // Two separate presses of one confirmation.
    for (let presses = 0; presses < 2; presses++) {
      expect((await screens.walk(confirm, { fid: ana.fid }, 'Tip 25 $bren')).text).toContain(
        '475 of 500',
      );
    }
    expect((await community.balance(bo)).points).toBe(25);
    expect(await community.sql`select from bren.outbox where service = 'farcaster'`).toHaveLength(
      0,
    );

    const mine = await screens.walk(
      await screens.open(protocol, 'me'),
      { fid: bo.fid },
      'Show mine',
    );
    expect(mine.text).toContain('You have received 25 $bren.');
  });

  test.each([
    ['', 'Type one amount'],
    ['10', 'Say who it is for'],
    ['1.250 @brenisbot', 'read two ways'],
    ['-5 @brenisbot', 'whole number'],
    ['10 @nobody-at-all', 'Nobody on Farcaster is called nobody-at-all'],
    ['10 @a @b', 'one person at a time'],
  ])('explains what is wrong with "%s"', async (input, reason) => {
    expect(await refusalOf(protocol, 'tip', 'Next', community.stranger().fid, input)).toContain(
      reason,
    );
  });

  test('refuses what a cast would be refused', async () => {
    const [ana, bo] = [await community.listed(), community.stranger()];
    const cases = [
      [ana, 501, bo, 'That needs 501 $bren'],
      [ana, 5, ana, "can't tip yourself"],
      [ana, 5, BOT, "Bots can't be tipped"],
      [community.stranger(), 5, bo, 'no allowance'],
      [await community.listed('ALLIES', { addresses: [] }), 5, bo, 'verify an Ethereum address'],
    ] as const;
    for (const [{ fid }, amount, to, reason] of cases) {
      const form = await screens.open(protocol, 'tip');
      const end = await screens.walk(
        form,
        { fid },
        ['Next', `${amount} @${to.username}`],
        'Skip',
        `Tip ${amount} $bren`,
      );
      expect(end.text).toContain(reason);
    }
    expect(await community.remaining(ana)).toBe(500);
  });
});

describe('eligibility', () => {
  test('says what is missing, and a follower can tip at the first press', async () => {
    await community.sql`update bren.farcaster_settings set channel_id = 'sample'`;
    const check = async ({ fid }: { fid: number }) =>
      (await screens.walk(await screens.open('snap', 'eligibility'), { fid }, 'Check me')).text;
    const outsider = community.stranger({ addresses: [] });
    await expect.poll(() => check(outsider)).toMatch(/verify an Ethereum address.*follow \/sample/);

    const follower = community.stranger({ follows: ['sample'] });
    const cast = { hash: newAddress(), fid: outsider.fid };
    await screens.runCastAction(screens.url('actions/tip'), { fid: follower.fid, cast });
    await expect.poll(() => community.remaining(follower)).toBe(10);
    expect(await check(follower)).toContain('20 $bren a week. Your tier is follower.');
    await community.sql`update bren.farcaster_settings set channel_id = null`;
  });

  test('"My page" redirects a member to their own', async () => {
    const { fid } = community.stranger();
    const mine = await screens.walk(await screens.open('frame', 'me'), { fid }, 'Show mine');
    expect(await screens.press(mine, 'My page', { fid })).toMatchObject({
      status: 302,
      location: expect.stringMatching(/^https:\/\/bren.example\/members\/[\w-]+$/),
    });
  });
});

describe('cast actions', () => {
  test('each install button leads to a description within the limits', async () => {
    const links = (await screens.open('frame', 'install')).buttons.filter(
      ({ action }) => action === 'link',
    );
    expect(links).toHaveLength(2);
    for (const { target } of links) {
      const postUrl = new URL(target).searchParams.get('url')!;
      expect(
        await (await screens.fetch(postUrl.replace(screens.url(''), ''))).json(),
      ).toMatchObject({
        name: expect.stringMatching(/^.{1,30}$/),
        description: expect.stringMatching(/^.{1,80}$/),
        action: { type: 'post', postUrl },
      });
    }
  });

  test('one press tips the author once, and answers with a message', async () => {
    const [ana, bo] = [await community.listed(), community.stranger({ username: 'bo' })];
    const tip = (fid: number) =>
      screens.runCastAction(screens.url('actions/tip'), {
        fid,
        cast: { hash: newAddress(), fid: bo.fid },
      });
    const { json, sent } = await tip(ana.fid);
    expect(json).toEqual({ type: 'message', message: 'Tipped 10 $bren to bo. You have 490 left.' });
    expect((await screens.post(sent!.url, sent!.body)).status).toBe(409);
    expect(await tip(bo.fid)).toMatchObject({
      status: 400,
      json: { message: "You can't tip yourself." },
    });
    expect((await community.balance(bo)).points).toBe(10);
  });

  test('the other asks for an amount and a value', async () => {
    const [ana, bo] = [await community.listed(), community.stranger()];
    const presser = { fid: ana.fid, cast: { hash: newAddress(), fid: bo.fid } };
    const { screen } = await screens.runCastAction(screens.url('actions/thank'), presser);
    await screens.walk(screen!, presser, ['Next', '0.1k'], ['Next', '#Optimism'], 'Tip 100 $bren');
    expect((await community.balance(bo)).points).toBe(100);
    expect(await community.sql`select value from bren.tips where amount = 100`).toEqual([
      { value: 'optimism' },
    ]);
  });

  test('a tip made while Neynar is away is kept, and given later', async () => {
    const [ana, bo] = [await community.listed(), community.stranger()];
    community.network.fail('/v2/farcaster/user/bulk', { status: 500, times: 2 });
    const { json } = await screens.runCastAction(screens.url('actions/tip'), {
      fid: ana.fid,
      cast: { hash: newAddress(), fid: bo.fid },
    });
    expect(json!.message).toContain('Your tip is saved');
    await community.checkFails(ana);
    await community.sql`update bren.farcaster_checks set tried_at = '-infinity'`;
    await community.catchUp();
    await expect.poll(() => community.remaining(ana)).toBe(490);
  });
});

describe("a Snap's confirmation", () => {
  async function offer(amount: number, ana?: Caster) {
    const [sender, bo] = [ana ?? (await community.listed()), community.stranger()];
    const presser = { fid: sender.fid };
    const form = await screens.open('snap', 'tip');
    const confirm = await screens.walk(form, presser, [
      'Next',
      `${amount} @${bo.username} #teamwork`,
    ]);
    return { sender, presser, confirm, target: confirm.buttons[0]!.target };
  }

  /** The screen as a go-between would show it, so that its presses arrive somewhere else. */
  const aimedAt = (target: string, screen: ShownScreen) => ({
    ...screen,
    buttons: screen.buttons.map((button) => ({ ...button, action: 'submit', target })),
  });

  test('is one button and a signed choice, and Cancel gives nothing', async () => {
    const { sender, presser, confirm } = await offer(25);
    expect(confirm).toMatchObject({
      input: { options: ['Tip 25 $bren', 'Cancel'] },
      buttons: [{ label: 'Continue' }],
    });
    const home = await screens.walk(confirm, presser, 'Cancel');
    expect(home.buttons.map(({ label }) => label)).toContain('Tip someone');
    expect(await community.remaining(sender)).toBe(500);
  });

  test('asks again when nothing is chosen', async () => {
    const { sender, presser, confirm } = await offer(25);
    const again = await screens.walk(confirm, presser, 'Continue');
    expect(again.text).toMatch(/Tip 25 \$bren to [^]*Choose one first/);
    expect(await community.remaining(sender)).toBe(500);
    await screens.walk(again, presser, 'Tip 25 $bren');
    expect(await community.remaining(sender)).toBe(475);
  });

  test('takes no press that was made for another button, nor the choice of another tip', async () => {
    const { sender, presser, target } = await offer(25);
    const other = await offer(25, sender);
    const form = await screens.open('snap', 'tip');
    await screens.walk(aimedAt(target, form), presser, ['Next', 'Tip 25 $bren']);
    await screens.walk(aimedAt(target, other.confirm), presser, 'Tip 25 $bren');
    expect(await community.remaining(sender)).toBe(500);
  });

  test('of a code has no other button that would sign the code', async () => {
    const { buttons } = await screens.open('snap', 'redeem');
    expect(buttons.map(({ label, action }) => [label, action])).toEqual([
      ['Redeem', 'submit'],
      ['Home', 'open_snap'],
    ]);
  });
});
