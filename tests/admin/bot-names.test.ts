import { expect, test } from 'vitest';
import { adoptBotName } from '#platforms/telegram/operator/bot-name.ts';
import { createDatabase } from '../support/index.ts';
import { freshDashboard, outcomeOf } from './helpers.ts';

test('the Telegram name goes first, and leaves the Farcaster name alone', async ({
  onTestFinished,
}) => {
  const { url, sql, drop } = await createDatabase();
  onTestFinished(drop);
  await sql`update bren.settings set bot_names = '{alias,sample_bot}'`;
  await adoptBotName(url, 'Sample_Bot');
  expect((await sql`select bren.settings_json() as saved`)[0]!.saved).toMatchObject({
    botNames: ['sample_bot', 'alias'],
    botFarcasterName: 'brenisbot',
  });
});

test('the Farcaster name is checked, and never outlives its fid', async () => {
  const { admin } = await freshDashboard();
  async function nameAfter(changes: object) {
    await admin.call('update_settings', { changes });
    return (await admin.call('community_settings')).botFarcasterName;
  }
  expect(await outcomeOf(nameAfter({ bot_farcaster_name: 'Two words' }))).toBe(
    'bad_bot_farcaster_name',
  );
  expect(await nameAfter({ bot_fid: 5, bot_farcaster_name: 'sample.eth' })).toBe('sample.eth');
  expect(await nameAfter({ bot_fid: 6 })).toBeNull();
});
