// What the bot says, and to whom, when a group takes away a right that it needs.
import { type Api, GrammyError } from 'grammy/web';
import type { Database } from '#shared/database/client.ts';
import type { Attempt } from '#shared/outbox/types.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { inertName } from '#shared/wording/voice.ts';
import { definition } from '../definition.ts';
import { isBadRequest } from './attempt.ts';

export interface Demoted {
  kind: 'demoted';
}

export interface Muted {
  kind: 'muted';
  /** Who did it, if that is known. */
  by?: number;
  chatTitle?: string | null;
}

const NO_RIGHT_TO_SEND =
  /rights to send|no write access|CHAT_WRITE_FORBIDDEN|CHAT_RESTRICTED|CHAT_SEND_PLAIN_FORBIDDEN/;
/** They are tried in turn, within the row's lease. */
const ADMINS_TRIED = 20;

export function meansMuted(error: unknown): boolean {
  return isBadRequest(error, NO_RIGHT_TO_SEND);
}

/** Once a day for a chat, because every reply that it refuses brings the same news. */
export async function reportMute(database: Database, chatId: string, by?: number): Promise<void> {
  const key = `${chatId}:muted:${new Date().toISOString().slice(0, 10)}`;
  const notice: Muted = { kind: 'muted', by };
  await database.call('queue_chat_notice', 'telegram', chatId, key, notice);
}

/** What the bot cannot do in a group where it is not an admin. */
export async function handicaps(api: Api, { botNames, reaction }: Settings): Promise<string[]> {
  const lines: string[] = [];
  if (!(await api.getMe()).can_read_all_group_messages) {
    lines.push(m.notice_mentions_hidden({ command: `/tip@${botNames[0]}` }));
  }
  if (reaction) {
    lines.push(m.notice_reactions_hidden({ emoji: reaction.emoji, platform: definition.label }));
  }
  return lines;
}

/** Tells whoever muted the bot, or else the first of the group's admins who can be reached. */
export async function tellOfMute(
  api: Api,
  chatId: string,
  { by, chatTitle }: Muted,
): Promise<Attempt> {
  const text = chatTitle
    ? m.notice_muted({ group: inertName(chatTitle) })
    : m.notice_muted_somewhere();

  // A bot can write only to someone who has written to it, and cannot ask who has.
  async function reaches(userId: number): Promise<boolean> {
    try {
      await api.sendMessage(userId, text);
      return true;
    } catch (error) {
      if (error instanceof GrammyError && [400, 403].includes(error.error_code)) return false;
      throw error;
    }
  }

  if (by !== undefined && (await reaches(by))) return { kind: 'sent' };
  const admins = (await api.getChatAdministrators(Number(chatId)))
    .filter(({ user }) => !user.is_bot && user.id !== by)
    .toSorted((a, b) => Number(b.status === 'creator') - Number(a.status === 'creator'));
  for (const { user } of admins.slice(0, ADMINS_TRIED)) {
    if (await reaches(user.id)) return { kind: 'sent' };
  }
  return {
    kind: 'rejected',
    error: 'The bot is muted in this group, and could tell none of its admins in private.',
  };
}
