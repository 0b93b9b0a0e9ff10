// Finishes the commands that were answered with a deferral. Each step can be repeated: the
// interaction's key gives its outcome again, and an edit replaces the one before it.
import type { APIMessage } from 'discord-api-types/v10';
import { type Database, DatabaseAway } from '#shared/database/client.ts';
import { before, LATE } from '#shared/http/deadline.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { logError } from '#shared/lib/log.ts';
import { question } from '#shared/messages/commands.ts';
import { createReceiver, type Recorded } from '#shared/messages/receiver.ts';
import { attemptAfterRefusal } from '#shared/outbox/attempt.ts';
import type { Attempt, OutboxHandler, OutboxRow } from '#shared/outbox/types.ts';
import * as m from '#shared/i18n/messages.ts';
import { callDiscord } from '../api/client.ts';
import { EPHEMERAL } from '../api/constants.ts';
import { type Message, privately, type Reply, replyTo } from '../text/reply.ts';
import { type Command, requestOf } from '../requests/command.ts';
import { tellUser } from './notices.ts';

export const DEFERRED_SERVICE = 'discord-deferred';

/** A minute short of the token's life. */
const ANSWERABLE_MS = 14 * 60_000;
/** Discord may not know a token for some seconds after its deferral, and restricts who keeps asking. */
const TOKEN_UNKNOWN_MS = 30_000;
/** Less than a row's lease, so that no two workers thank for one tip. */
const RECORD_BUDGET_MS = 30_000;
const DONE: Attempt = { kind: 'sent' };

export function outcomeUnknown(): Reply {
  return privately(m.reply_outcome_unknown({ command: '/balance' }));
}

const originalOf = ({ webhook }: Command): string => `${webhook}/messages/@original`;

export function editAnswer(
  env: Environment,
  command: Command,
  message: Message,
): Promise<APIMessage> {
  return callDiscord(env, originalOf(command), message, 'PATCH');
}

export function deferredHandler(database: Database, env: Environment): OutboxHandler<Command> {
  const receive = createReceiver(database);
  const ageOf = ({ receivedAt }: Command): number => Date.now() - receivedAt;

  async function inTime(recording: Promise<Recorded>): Promise<Recorded> {
    const recorded = await before(Date.now() + RECORD_BUDGET_MS, recording);
    if (recorded === LATE) throw new DatabaseAway('The command is still waiting for the database.');
    return recorded;
  }

  async function settle(command: Command): Promise<Reply> {
    try {
      const recorded = await inTime(receive((settings) => requestOf(command, settings)));
      return await replyTo(command, recorded, { database, env });
    } catch (error) {
      if (error instanceof DatabaseAway) throw error;
      logError('discord_command_failed', error);
      return command.tip ? outcomeUnknown() : privately(m.reply_failed());
    }
  }

  /** Keeps a command from counting: a harmless request takes its key, or finds that it did count. */
  async function cancel(command: Command): Promise<Reply> {
    const recorded = await inTime(
      receive((settings) => ({ ...requestOf(command, settings), intent: question('help') })),
    );
    return recorded.outcome?.kind === 'help'
      ? privately(m.reply_too_late({ command: `/${command.name}` }))
      : replyTo(command, recorded, { database, env });
  }

  /** Discord has shown a failure, so the sender may have tipped again. */
  async function giveUp({ id, payload: command }: OutboxRow<Command>): Promise<Attempt> {
    if (!command.tip && command.name !== 'undo') return DONE;
    return tellUser(env, command.sender.id, (await cancel(command)).message, id);
  }

  async function answer(row: OutboxRow<Command>): Promise<Attempt> {
    const { payload: command } = row;
    let original: APIMessage;
    try {
      original = await callDiscord(env, originalOf(command));
    } catch (error) {
      if (!(error instanceof RefusedCall && [401, 404].includes(error.status))) throw error;
      // Past that time, the deferral never arrived.
      return ageOf(command) < TOKEN_UNKNOWN_MS
        ? { kind: 'failed', error: error.message }
        : giveUp(row);
    }
    // By now the sender's last tip may be another than the one that they meant to undo.
    const { message, isPublic } = await (command.name === 'undo' ? cancel : settle)(command);
    await editAnswer(env, command, message);
    // It is public already if another delivery of the interaction was answered in time.
    if (isPublic && (original.flags ?? 0) & EPHEMERAL)
      await callDiscord(env, command.webhook, message);
    return DONE;
  }

  return {
    service: DEFERRED_SERVICE,
    send: (row) =>
      (ageOf(row.payload) < ANSWERABLE_MS ? answer : giveUp)(row).catch(attemptAfterRefusal),
  };
}
