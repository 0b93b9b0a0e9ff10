// Answers within Discord's three seconds. It never delivers an interaction again, and shows a failure
// for any other ending, so whatever may have counted and is not yet known gets a deferral.
import type { APIInteractionResponse } from 'discord-api-types/v10';
import { before, LATE } from '#shared/http/deadline.ts';
import { logError } from '#shared/lib/log.ts';
import type { Person } from '#shared/messages/request.ts';
import { ANSWER_BUDGET_MS, HAND_OVER_GRACE_MS, reachOutbox } from '#shared/outbox/hand-over.ts';
import type { WebhookServices } from '#shared/platforms/adapter.ts';
import * as m from '#shared/i18n/messages.ts';
import { EPHEMERAL, RESPONSE } from '../api/constants.ts';
import { DEFERRED_SERVICE, editAnswer, outcomeUnknown } from '../outbox/deferred.ts';
import { privately, type Reply, replyTo } from '../text/reply.ts';
import { type Command, requestOf } from '../requests/command.ts';
import { createServerDescriber } from './servers.ts';
import { tipForm } from './tip-form.ts';

export function answerWith({ message, isPublic }: Reply): APIInteractionResponse {
  return { type: RESPONSE.message, data: { ...message, ...(!isPublic && { flags: EPHEMERAL }) } };
}

export interface Answerer {
  command(command: Command): Promise<APIInteractionResponse>;
  form(command: Command, author: Person): Promise<APIInteractionResponse>;
}

export function createAnswerer(services: WebhookServices): Answerer {
  const { database, env, receive, sendReplies } = services;
  const describeServer = createServerDescriber(services);

  async function carryOut(command: Command): Promise<Reply> {
    const recorded = await receive((settings) => requestOf(command, settings));
    describeServer(command);
    // Whoever replays a request reads its answer, and must not get a link to the sender's account.
    return recorded.repeated && recorded.outcome?.kind === 'link'
      ? privately(m.reply_link_repeated())
      : replyTo(command, recorded, services);
  }

  async function handOver(command: Command): Promise<void> {
    // A command may be stuck on its sender's lock, which must hold up nobody else.
    const lane = command.sender.id;
    const isKept = await reachOutbox('discord_command_not_kept', () =>
      // Stuck calls may have taken every other connection.
      database.callOnBatchPool('enqueue_once', DEFERRED_SERVICE, lane, command.id, command),
    );
    if (isKept) sendReplies(lane);
    else await editAnswer(env, command, outcomeUnknown().message);
  }

  return {
    async command(command) {
      const deadline = Date.now() + ANSWER_BUDGET_MS;
      try {
        const reply = await before(deadline, carryOut(command));
        if (reply !== LATE) return answerWith(reply);
      } catch (error) {
        logError('discord_command_failed', error);
      }
      await before(deadline + HAND_OVER_GRACE_MS, handOver(command));
      // A deferral fixes who sees the answer, and that may be a refusal.
      return { type: RESPONSE.deferral, data: { flags: EPHEMERAL } };
    },

    async form(command, author) {
      // The submitted form will not name the author, so they are noted now. A form cannot be deferred.
      const noting = receive((settings) => ({
        ...requestOf(command, settings),
        people: [command.sender, author],
        // This request leaves no key behind, so a replay of it could bring lost roles back.
        senderRoles: undefined,
      }));
      try {
        await before(Date.now() + ANSWER_BUDGET_MS, noting);
        return tipForm(author);
      } catch (error) {
        logError('discord_command_failed', error);
        return answerWith(privately(m.reply_failed()));
      }
    },
  };
}
