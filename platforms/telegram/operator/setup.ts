import { requireSetting } from '#shared/lib/environment.ts';
import { ALLOWED_UPDATES } from '../api/allowed-updates.ts';
import { commandMenu } from '#shared/messages/commands.ts';
import { definition } from '../definition.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { adoptBotName } from './bot-name.ts';
import { reachBot } from './bot.ts';
import type { Setup } from '#cli/operator/setup-part.ts';

const COMMANDS = commandMenu(definition.commands);

export async function setUp(setup: Setup): Promise<void> {
  const { env, dbUrl } = setup;
  const { api, bot } = await reachBot(env);
  const url = functionUrl(setup.apiUrl, 'telegram');
  const { url: earlier } = await api.getWebhookInfo();
  const replacing = earlier && earlier !== url ? `, in place of ${new URL(earlier).host}` : '';

  await setup.change(`Answer to the name @${bot.username}`, () =>
    adoptBotName(dbUrl, bot.username),
  );
  // Telegram does not say which secret it has, so this is sent every time. Waiting updates stay.
  await setup.change(`Send updates to ${url}${replacing}`, () =>
    api.setWebhook(url, {
      secret_token: requireSetting(env, 'TELEGRAM_WEBHOOK_SECRET'),
      allowed_updates: ALLOWED_UPDATES,
    }),
  );
  await setup.change('Ask about doubtful tips with buttons', () =>
    turnOnButtons(dbUrl, 'telegram'),
  );
  await setup.change(`List ${COMMANDS.length} commands in the bot’s menu`, () =>
    api.setMyCommands(COMMANDS),
  );
  if (!bot.can_read_all_group_messages) {
    setup.say('Privacy mode is on, so make the bot an admin of each group.');
  }
}
