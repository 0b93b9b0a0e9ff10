import type { Api } from 'grammy/web';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Outcome } from '#shared/messages/outcome.ts';
import type { Attempt, OutboxHandler, OutboxRow, Pace } from '#shared/outbox/types.ts';
import type { Outbox } from '#shared/platforms/adapter.ts';
import type { Settings } from '#shared/settings.ts';
import { issueLinkText } from '#shared/wording/link.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeOutcome } from '#shared/wording/outcomes.ts';
import { signText } from '#shared/wording/sign.ts';
import { voiceOn } from '#shared/wording/voice.ts';
import { telegramApi } from './api/client.ts';
import { attemptAfter } from './outbox/attempt.ts';
import { definition } from './definition.ts';
import {
  type Demoted,
  handicaps,
  meansMuted,
  type Muted,
  reportMute,
  tellOfMute,
} from './outbox/lost-rights.ts';
import { editHandler, keyboardOf } from './outbox/questions.ts';
import { tryThumbsUp } from './outbox/sign.ts';
import { sendInOpenTopic } from './outbox/topics.ts';

export interface ReplyTarget {
  messageId?: number;
  topicId?: number;
  /** For the welcome: an admin sees every message, whatever the privacy mode. */
  botIsAdmin?: boolean;
  /** For a tip by reaction, whose sign goes under somebody else's message. */
  giver?: string;
}

interface Reply<Said = Outcome | Demoted | Muted> {
  outcome: Said;
  target?: ReplyTarget;
  /** A 👍 says enough, if the chat takes it. */
  isSign?: boolean;
}

const PRIVATE_PACE: Pace = { gapMs: 1000 };
const GROUP_PACE: Pace = { gapMs: 1000, perMinute: 20, busyAt: 10 };

function isPrivateChat(chatId: string): boolean {
  return !chatId.startsWith('-');
}

function replyHandler(database: Database, env: Environment): OutboxHandler<Reply> {
  async function linkText(identityId: string, chatId: string, botName: string): Promise<string> {
    if (!isPrivateChat(chatId)) {
      return m.reply_link_in_private({ url: definition.linking.url(env, botName) });
    }
    return issueLinkText(database, env, identityId);
  }

  /** Undefined when there is nothing to say. */
  async function compose(
    api: Api,
    chatId: string,
    { outcome, target, isSign }: Reply<Outcome | Demoted>,
    settings: Settings,
  ): Promise<string | undefined> {
    const voice = {
      ...voiceOn(definition, settings),
      // In privacy mode, only a command with the bot's name is sure to arrive.
      tipCommand: `/tip@${settings.botNames[0]}`,
    };
    if (outcome.kind === 'link') return linkText(outcome.identityId, chatId, settings.botNames[0]);
    if (outcome.kind === 'tipped' && isSign) return signText(outcome, target?.giver, voice);
    if (outcome.kind === 'demoted') {
      const lines = await handicaps(api, settings);
      return lines.length > 0 ? [m.notice_demoted(), ...lines].join('\n\n') : undefined;
    }

    const warns = outcome.kind === 'welcome' && !target?.botIsAdmin;
    const warnings = warns ? await handicaps(api, settings) : [];
    return [describeOutcome(outcome, voice), ...warnings].join('\n\n');
  }

  async function send(
    { lane: chatId, payload }: OutboxRow<Reply>,
    settings: Settings,
  ): Promise<Attempt> {
    const api = telegramApi(env);
    const { outcome, target: { messageId, topicId } = {} } = payload;
    if (outcome.kind === 'muted') return tellOfMute(api, chatId, outcome);
    if (payload.isSign && messageId) {
      const reacted = await tryThumbsUp(api, chatId, messageId);
      await database.call('note_reactions', 'telegram', chatId, reacted);
      if (reacted) return { kind: 'sent' };
    }

    const text = await compose(api, chatId, { ...payload, outcome }, settings);
    if (text === undefined) return { kind: 'sent' };
    const question = outcome.kind === 'asked' ? outcome : undefined;
    try {
      await sendInOpenTopic(database, chatId, topicId, async (threadId) => {
        const sent = await api.sendMessage(Number(chatId), text, {
          message_thread_id: threadId,
          reply_parameters: messageId
            ? { message_id: messageId, allow_sending_without_reply: true }
            : undefined,
          link_preview_options: { is_disabled: true },
          reply_markup: question && keyboardOf(question, settings),
        });
        if (question?.promptId) {
          await database.call('note_prompt_shown', question.promptId, chatId, {
            messageId: sent.message_id,
          });
        }
      });
    } catch (error) {
      // A group that mutes all its members sends the bot no update.
      if (meansMuted(error)) await reportMute(database, chatId);
      throw error;
    }
    return { kind: 'sent', pace: isPrivateChat(chatId) ? PRIVATE_PACE : GROUP_PACE };
  }

  return { service: 'telegram', send: (row, settings) => send(row, settings).catch(attemptAfter) };
}

export const outbox: Outbox = (database, env) => [replyHandler(database, env), editHandler(env)];
