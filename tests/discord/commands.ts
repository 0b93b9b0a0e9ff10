import { expect, test } from 'vitest';
import { STAND_IN_BOT } from '#platforms/discord/local/stand-in/world.ts';
import { literalText } from '#platforms/discord/text/literal-text.ts';
import { readAmountField } from '#shared/tips/fields.ts';
import { balanceOf, bren, newId, newScene, newUser, post, shown } from './helpers.ts';

const MENU = 'Tip this message';

export function commands() {
  test('a tip is thanked for in public, pings its recipient alone, and its reason changes only the value', async () => {
    const { tip, sender, ana, server } = newScene();
    const other = newUser();
    const reason = `500 $bren <@${other.id}> @everyone <@&5> #nope #TeamWork #integrity\n# **x** [a](https://b.co)`;
    await tip(10, { reason });
    const thanks = () => bren.discord.world.transcript(server).find(({ onlyFor }) => !onlyFor);
    await expect.poll(thanks).toMatchObject({ pings: [ana.id] });
    expect(thanks()!.content.replaceAll('\u2060', '^')).toBe(
      `<@${sender.id}> tipped 10 $bren to <@${ana.id}> for #teamwork.\n` +
        `“500 $bren \\<@^${other.id}> @^everyone \\<@^&5> #nope #TeamWork #integrity # \\*\\*x\\*\\* \\[a\\](https:^//b.^co)”`,
    );
    expect([(await balanceOf(ana)).points, await balanceOf(other)]).toEqual([10, null]);
  });

  test('a tip with no resolved users is paid', async () => {
    const { compose, ana } = newScene();
    const { payload } = compose(10);
    await post({ ...payload, data: { ...payload.data, resolved: undefined } });
    await expect.poll(async () => (await balanceOf(ana))?.points).toBe(10);
  });

  test('refusals, figures and links are private', async () => {
    const { tip, command, sender } = newScene();
    for (const [answer, words] of [
      [await tip(501), 'That needs 501'],
      [await tip(1, { to: STAND_IN_BOT }), "Bots can't"],
      [await command('balance'), '500 of 500'],
      [await command('values'), '#teamwork'],
      [await command('undo'), 'undo'],
      [await command('link'), 'https://bren.example/link/'],
      [await command('help'), MENU],
    ] as const) {
      expect(answer).toMatchObject({ onlyFor: sender.id, content: expect.stringContaining(words) });
    }
  });

  test('a replayed request gets no link', async () => {
    const { sender, server } = newScene();
    const first = await bren.discord.command({ from: sender, server, name: 'link' });
    await shown(first);
    expect(JSON.stringify(await post(first.payload))).not.toContain('/link/');
  });

  test('options that no client would send pay nothing, and a broken interaction is a 400', async () => {
    const { compose, sender, ana } = newScene();
    const withOption = (name: string, value: unknown) => {
      const { payload } = compose(1);
      const data = payload.data as { options: { name: string }[] };
      const options = [...data.options.filter((one) => one.name !== name), { name, value }];
      return { ...payload, data: { ...data, options } };
    };
    for (const amount of [0, -5, 1.5, 1e21, 1_000_000_001, null, 'ten', [5]]) {
      expect(await post(withOption('amount', amount))).toMatchObject({
        status: 200,
        data: { flags: 64 },
      });
    }
    await post(withOption('to', newId()));
    const { data } = await post(withOption('reason', '*'.repeat(6000)));
    expect((data.content ?? '').length).toBeLessThan(2000);
    await expect.poll(async () => (await balanceOf(sender)).allowance.remaining).toBe(499);
    expect((await balanceOf(ana)).points).toBe(1);

    expect(await post({ ...compose(5).payload, data: { name: 'pay' } })).toMatchObject({
      data: { flags: 64, content: expect.stringContaining('/help') },
    });
    expect(await post({ ...compose(5).payload, member: undefined })).toMatchObject({
      status: 400,
      error: { code: 'bad_interaction', message: expect.stringContaining('user') },
    });
  });

  test('a message’s form tips its author, whom Bren had never seen', async () => {
    const { discord } = bren;
    const { server, sender } = newScene();
    const author = newUser({ global_name: '🙂'.repeat(32) });
    const actor = { from: sender, server };
    const { id: messageId } = discord.say({ from: author, server, text: 'Fixed it' });
    const opening = await discord.useMenu({ ...actor, name: MENU, messageId });
    const submit = async (fields: Record<string, string>) =>
      shown(await discord.submit(actor, opening, fields));

    expect((await submit({ amount: '1.250' })).content).toContain('two ways');
    expect((await submit({ amount: '0.2k', reason: '300 #tenacity' })).content).toContain(
      '200 $bren to',
    );
    expect((await balanceOf(author)).points).toBe(200);
    // A changed client can submit any id.
    opening.modal!.custom_id = `tip:${STAND_IN_BOT.id}`;
    expect((await submit({ amount: '5' })).onlyFor).toBe(sender.id);
    expect(await balanceOf(STAND_IN_BOT)).toBeNull();
  });

  test('no form opens on the message of a bot, a webhook or oneself', async () => {
    const { discord } = bren;
    const { server, sender } = newScene();
    for (const [written, words] of [
      [{ from: STAND_IN_BOT }, "Bots can't"],
      [{ from: newUser(), webhookId: newId() }, 'no person behind it'],
      [{ from: sender }, 'yourself'],
    ] as const) {
      const { id: messageId } = discord.say({ ...written, server, text: 'Hello' });
      expect(
        await shown(await discord.useMenu({ from: sender, server, name: MENU, messageId })),
      ).toMatchObject({
        onlyFor: sender.id,
        content: expect.stringContaining(words),
      });
    }
  });

  test('the amount field takes one amount, and nothing else', () => {
    const read = (text: string) => readAmountField(text, { symbol: 'bren', values: [] });
    const good = [' 10 ', '1,250', '1.5k', '10 $bren', '$BREN 10', '10bren', '+1', '１０'];
    expect(good.map(read)).toEqual([10, 1250, 1500, 10, 10, 10, 1, 10]);
    const bad = [
      '',
      '0',
      '-5',
      '- 5',
      '1. 5',
      '2.5',
      '1 250',
      '5-10',
      '10 @bo',
      '10 $degen',
      '10%',
      'ten $bren',
      '5\n5',
      'not 5',
      '1e3',
    ];
    expect(bad.filter((text) => typeof read(text) === 'number')).toEqual([]);
  });

  test('a tie on a board is not renumbered as a list', () => {
    expect(literalText('1. a · 5\n1. b · 5\n3. c · 1\n4. d · 0').replaceAll('\u2060', '^')).toBe(
      '1. a · 5\n^1. b · 5\n^3. c · 1\n4. d · 0',
    );
  });
}
