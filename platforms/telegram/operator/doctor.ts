import type { Api } from 'grammy';
import { ALLOWED_UPDATES } from '../api/allowed-updates.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import { hasButtons } from '#cli/operator/buttons.ts';
import type { Installation } from '#cli/operator/installation.ts';
import { reachBot } from './bot.ts';
import { type Check, type Finding, found } from '#cli/operator/check.ts';

const RECENT_SECONDS = 15 * 60;
const GROUPS_CHECKED = 50;

async function telegramWebhook(installation: Installation, api: Api): Promise<Finding[]> {
  const setup = 'Run `npx bren setup telegram`.';
  const info = await api.getWebhookInfo();
  const { url = '', pending_update_count: waiting, last_error_date: failedAt } = info;
  if (url !== functionUrl(installation.apiUrl, 'telegram')) {
    const where = url ? `another address, at ${new URL(url).host}` : 'no webhook';
    return found([true, `Telegram sends updates to ${where}.`, setup]);
  }
  const lacking = ALLOWED_UPDATES.filter((kind) => !info.allowed_updates?.includes(kind));
  const isFailing = failedAt && (waiting > 0 || failedAt > Date.now() / 1000 - RECENT_SECONDS);
  return found(
    [lacking.length, `The webhook does not ask for ${lacking.join(', ')}.`, setup],
    [
      !(await hasButtons(installation.sql, 'telegram')),
      'Buttons are not set up, so the bot asks about a doubtful tip in words.',
      setup,
    ],
    [
      isFailing,
      `The webhook fails, with ${waiting} waiting: ${info.last_error_message}`,
      info.last_error_message?.includes('401')
        ? `Telegram has another secret. ${setup}`
        : 'Read the telegram function’s log. Telegram keeps trying for a day.',
    ],
  );
}

/** With privacy mode on, the bot sees mentions only where it is an admin. */
async function privacyMode({ sql }: Installation, api: Api, botId: number): Promise<Finding[]> {
  const groups = await sql<{ id: string; title: string | null }[]>`
    select external_id as id, title from bren.chats
    where platform = 'telegram' and bot_present and not is_private and moved_to is null
    order by chats.id desc limit ${GROUPS_CHECKED}`;
  const deaf: string[] = [];
  for (const { id, title } of groups) {
    // A group that the bot cannot ask about is one that it has left.
    const member = await api.getChatMember(Number(id), botId).catch(() => undefined);
    if (member && ['member', 'restricted'].includes(member.status)) {
      deaf.push(JSON.stringify(title ?? id));
    }
  }
  return found([
    deaf.length,
    `Privacy mode hides tips from the bot in ${deaf.join(', ')}.`,
    'Make it an admin there. Or turn privacy off with @BotFather’s /setprivacy, then remove the bot and add it again.',
  ]);
}

export const doctor: Check = async (installation) => {
  const { env, sql, isLocal } = installation;
  const { api, bot } = await reachBot(env);
  const named =
    await sql`select from bren.settings where bot_names[1] = ${bot.username.toLowerCase()}`;
  return [
    ...found([
      named.length === 0,
      `@${bot.username} is not the bot’s first name, which links and examples use.`,
      'Put it first among the bot’s names in the dashboard’s settings.',
    ]),
    // The local stack polls.
    ...(isLocal ? [] : await telegramWebhook(installation, api)),
    ...(bot.can_read_all_group_messages ? [] : await privacyMode(installation, api, bot.id)),
  ];
};
