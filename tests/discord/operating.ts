import { beforeEach, expect, onTestFinished, test } from 'vitest';
import type { Setup } from '#cli/operator/setup-part.ts';
import { callDiscord } from '#platforms/discord/api/client.ts';
import { operator } from '#platforms/discord/operator.ts';
import { bren, newId, newScene } from './helpers.ts';

const envOf = () => ({
  DISCORD_API_URL: `${bren.discord.url}/api/v10`,
  DISCORD_BOT_TOKEN: bren.discord.token,
});

/** The stand-in allows 50 calls a second, and on a fast machine these tests make more. */
const nextSecond = () => void (bren.discord.world.skippedMs += 1000);

export function operating() {
  beforeEach(nextSecond);

  test('doctor finds what setup then mends, and a second setup changes nothing', async () => {
    const { discord } = bren;
    const lines: string[] = [];
    const setup = {
      ...bren,
      isLocal: false,
      env: envOf(),
      say: (line) => void lines.push(line),
      change: (line, act) => (lines.push(line), act()),
    } as Setup;
    const problems = async () =>
      ((await operator.doctor(setup)) as { problem: string }[]).map(({ problem }) => problem);
    const { command } = newScene({ name: 'Quiet', hasSystemChannel: false });
    await command('help');
    await bren.sql`update bren.settings set weekly_digest = true`;
    expect(await problems()).toEqual([
      expect.stringMatching(/digest has nowhere to go in "Quiet"/),
    ]);
    await bren.sql`update bren.settings set weekly_digest = false`;

    nextSecond();
    discord.interactions.endpoint = null;
    discord.world.commands[0]!.options!.pop();
    discord.world.commands.pop();
    discord.world.servers.clear();
    expect(await problems()).toEqual([
      'Discord sends interactions to no endpoint.',
      'These commands are missing or out of date: tip, Tip this message.',
      'The bot is in no server.',
    ]);

    await operator.setup!(setup);
    await operator.setup!(setup);
    const link = expect.stringContaining(
      'oauth2/authorize?client_id=1000000000000000001&scope=bot',
    );
    expect(lines).toEqual([
      expect.stringContaining('Send interactions'),
      expect.stringContaining('Register 10'),
      link,
      link,
    ]);
    expect((await newScene().tip(5)).content).toContain('tipped 5');
    expect(await problems()).toEqual([]);

    const wrong = { ...setup, env: { ...setup.env, DISCORD_BOT_TOKEN: 'wrong' } };
    await expect(operator.doctor(wrong)).rejects.toThrow('Discord rejected DISCORD_BOT_TOKEN');
  });

  test('the stand-in refuses what Discord would', async () => {
    const { discord } = bren;
    const refusal = (...call: [string, object?, ('PUT' | 'PATCH')?]) =>
      callDiscord(envOf(), ...call).then(
        () => 'accepted',
        ({ status, serviceCode }) => serviceCode ?? status,
      );
    const post = (body: object, channel = newId()) =>
      refusal(`/channels/${channel}/messages`, { content: 'a', ...body });
    const register = (command: object) =>
      refusal(
        '/applications/1000000000000000001/commands',
        [{ type: 1, name: 'a', description: 'a', ...command }],
        'PUT',
      );
    const option = (name: string, required: boolean) => ({
      type: 3,
      name,
      description: 'a',
      required,
    });

    expect([
      await post({ content: 'a'.repeat(2001) }),
      await post({ nonce: 'a'.repeat(26) }),
      await post({ allowed_mentions: { parse: ['users'], users: ['1'] } }),
      await register({ name: 'Tip' }),
      await register({ type: 3 }),
      await register({ options: [option('a', false), option('b', true)] }),
      await refusal(
        '/applications/@me',
        { interactions_endpoint_url: `${discord.url}/nothing` },
        'PATCH',
      ),
    ]).toEqual(Array(7).fill(50035));
    expect(await (await fetch(`${discord.url}/api/v10/applications/@me`)).json()).toMatchObject({
      code: 40333,
    });

    const channel = newId();
    const flood = await Promise.all(
      Array.from({ length: 6 }, () => post({ content: '@everyone <@&1>' }, channel)),
    );
    expect(flood).toContain(429);
    expect(discord.world.transcript(channel)[0]!.pings).toEqual(['everyone', '&1']);

    const { token } = newScene().compose(1).payload;
    const edit = () =>
      refusal(
        `/webhooks/1000000000000000001/${token}/messages/@original`,
        { content: 'a' },
        'PATCH',
      );
    expect(await edit()).toBe(10015);
    discord.interactions.answer(token, { type: 5 });
    expect(await edit()).toBe('accepted');
    discord.world.skippedMs += 15 * 60_000 + 1;
    onTestFinished(() => void (discord.world.skippedMs = 0));
    expect(await edit()).toBe(50027);
  });
}
