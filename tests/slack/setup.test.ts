import { expect, test } from 'vitest';
import { hasButtons } from '#cli/operator/buttons.ts';
import type { Setup } from '#cli/operator/setup-part.ts';
import { slackApi } from '#platforms/slack/api/client.ts';
import { operator } from '#platforms/slack/operator.ts';
import { MANIFEST } from '#platforms/slack/operator/manifest.ts';
import { sharedBot } from './helpers.ts';

const bot = sharedBot();

test('a released app asks in words until setup has had Slack send presses', async () => {
  const { slack, sql, dbUrl, apiUrl } = bot.bren;
  const botEnv = {
    SLACK_API_URL: `${slack.url}/api`,
    SLACK_BOT_TOKEN: slack.configToken.replace('xoxe.', ''),
  };
  const env = { ...botEnv, SLACK_CONFIG_TOKEN: slack.configToken };
  const asOwner = slackApi(env, 'SLACK_CONFIG_TOKEN');
  const { interactivity: _, ...settings } = MANIFEST.settings;
  const released = { ...MANIFEST, display_information: { name: 'Renamed' }, settings };
  const restoreReleased = () =>
    asOwner('apps.manifest.update', { app_id: 'ABREN', manifest: JSON.stringify(released) });

  const installation = { isLocal: false, sql, dbUrl, apiUrl, siteUrl: '' };
  const doctor = async (given: object) =>
    JSON.stringify(await operator.doctor({ ...installation, env: { ...given } }));
  async function setUp(given: object, isDryRun = false) {
    const said: string[] = [];
    await operator.setup!({
      ...installation,
      env: given,
      say: (line) => said.push(line),
      change: async (_description, act) => (isDryRun ? undefined : act()),
    } as Setup);
    return said.join('\n');
  }
  async function ask() {
    const { channel, sender: from, recipient } = await bot.scene();
    const text = `@brenisbot split 10 $bren @${recipient.name} @${(await bot.newUser()).name}`;
    await slack.say({ channel, from, text });
    await expect.poll(() => bot.replies(channel)).toHaveLength(1);
    const [question] = await bot.replies(channel);
    return { question, recipient, press: () => slack.press({ channel, from, ts: question!.ts }) };
  }

  await restoreReleased();
  expect(await doctor(botEnv)).toMatch(/in words.*SLACK_CONFIG_TOKEN/);
  expect(await setUp(botEnv)).toContain('still asks in words');
  slack.failNext('apps.manifest.export', { error: 'token_expired' });
  expect(await setUp(env)).toContain('has expired');
  await expect(setUp({ ...env, SLACK_CONFIG_TOKEN: env.SLACK_BOT_TOKEN })).rejects.toThrow(
    'SLACK_CONFIG_TOKEN: not_allowed_token_type',
  );
  slack.failNext('apps.manifest.update', { error: 'invalid_manifest' });
  await expect(setUp(env)).rejects.toThrow('invalid_manifest');
  await setUp(env, true);
  expect(await hasButtons(sql, 'slack')).toBe(false);
  expect((await ask()).question).toMatchObject({
    blocks: undefined,
    text: expect.stringContaining('Did you mean'),
  });

  await setUp(env);
  expect([await doctor(env), await doctor(botEnv)]).toEqual(['[]', '[]']);
  expect(await asOwner('apps.manifest.export', { app_id: 'ABREN' })).toMatchObject({
    manifest: released,
  });
  const { press, recipient } = await ask();
  await press();
  expect(await bot.points(recipient)).toBe(5);

  await restoreReleased();
  await expect((await ask()).press()).rejects.toThrow('not configured');
  expect(await doctor(env)).toContain('Buttons do nothing');
});
