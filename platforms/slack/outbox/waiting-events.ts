// Finishes the events and presses that could not be recorded within Slack's three seconds.
import { type Database, DatabaseAway } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { logError } from '#shared/lib/log.ts';
import { readChoice } from '#shared/messages/press.ts';
import { createReceiver } from '#shared/messages/receiver.ts';
import type { Attempt, OutboxHandler } from '#shared/outbox/types.ts';
import type { Settings } from '#shared/settings.ts';
import type { ButtonPress, Command, SlackEvent } from '../requests/event.ts';
import { attemptAfter, slackApi } from '../api/client.ts';
import {
  answerLate,
  failureAnswer,
  outcomeText,
  privateOutcome,
  publicly,
} from './command-answer.ts';
import { showPressOutcome } from './press-answer.ts';
import { createDirectory } from '../api/directory.ts';
import { createRecorder, Unanswered } from '../requests/recorder.ts';
import type { CommandAnswer } from '../api/response-url.ts';

export const WAITING_SERVICE = 'slack-waiting';

/** The first try after this is the last, and still within the half hour of its `response_url`. */
const COMMAND_RETRY_MS = 10 * 60_000;
const DONE: Attempt = { kind: 'sent', pace: { gapMs: 0 } };

export function isPassing(error: unknown): boolean {
  return error instanceof Unanswered || error instanceof DatabaseAway;
}

export function waitingHandler(
  database: Database,
  env: Environment,
): OutboxHandler<SlackEvent | ButtonPress> {
  const record = createRecorder(database, createDirectory(slackApi(env)), createReceiver(database));

  /** If the first try has recorded the command meanwhile, its key gives that outcome again. */
  async function settle(command: Command): Promise<CommandAnswer> {
    try {
      const receipt = await record(command);
      const text = await outcomeText(database, env, receipt);
      // Slack does not show the command beside a late answer, so that must say whose it was.
      return receipt?.outcome?.kind === 'tipped'
        ? publicly(`<@${command.user}>: ${text}`)
        : await privateOutcome(database, command, receipt, text);
    } catch (error) {
      const { receivedAt = Date.now() } = command;
      if (isPassing(error) && Date.now() - receivedAt < COMMAND_RETRY_MS) throw error;
      logError('slack_command_failed', error);
      return failureAnswer(error);
    }
  }

  /** A failure is only tried again, because the first try may have paid. Its question expires meanwhile. */
  async function settlePress(press: ButtonPress, settings: Settings): Promise<Attempt> {
    const choice = readChoice(press.data);
    const { outcome } = choice
      ? await database.call('receive_press', {
          ...choice,
          platform: 'slack',
          accountId: press.accountId,
        })
      : { outcome: { kind: 'unknown_button' } as const };
    return showPressOutcome(env, press, outcome, settings).then(() => DONE, attemptAfter);
  }

  return {
    service: WAITING_SERVICE,
    async send({ payload: event }, settings) {
      if (event.kind === 'press') return settlePress(event, settings);
      try {
        if (event.kind !== 'command') return await record(event).then(() => DONE);
        const answer = await settle(event);
        return await answerLate(env, event, answer).then(() => DONE, attemptAfter);
      } catch (error) {
        // Even a bad token is worth waiting out, because giving up here holds back a tip.
        const attempt = attemptAfter(error instanceof Unanswered ? error.cause : error);
        if (attempt.kind === 'throttled') return attempt;
        throw error;
      }
    },
  };
}
