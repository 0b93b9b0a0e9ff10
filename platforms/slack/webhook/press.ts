import { DatabaseAway } from '#shared/database/client.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { before, LATE } from '#shared/http/deadline.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import type { WebhookServices } from '#shared/platforms/adapter.ts';
import * as m from '#shared/i18n/messages.ts';
import { ANSWER_BUDGET_MS } from '#shared/outbox/hand-over.ts';
import { failureAnswer, privately } from '../outbox/command-answer.ts';
import { showPressOutcome, tellPresser } from '../outbox/press-answer.ts';
import { readButtonValue } from '../text/buttons.ts';
import { type ButtonPress, externalId } from '../requests/event.ts';
import { handOver } from './hand-over.ts';
import type { Intake } from './intake.ts';
import { pressSchema } from './payloads.ts';

function readPress(payload: Record<string, unknown>): ButtonPress {
  const parsed = pressSchema.safeParse(payload);
  if (!parsed.success) {
    const field = parsed.error.issues[0]?.path.join('.');
    throw new HttpError(400, 'bad_press', `The press's ${field} is missing or not valid.`);
  }
  const { user, channel, container, actions, response_url: responseUrl } = parsed.data;
  const { team, data } = readButtonValue(actions[0].value ?? '');
  return {
    kind: 'press',
    user: user.id,
    accountId: externalId(team, user.id),
    data,
    channel: channel?.id ?? container?.channel_id ?? '',
    threadTs: container?.thread_ts,
    isEphemeral: container?.is_ephemeral ?? false,
    responseUrl: responseUrl ?? '',
  };
}

/** Takes a form's `payload`. Slack needs only a 200 within three seconds, and is told the rest after it. */
export async function answerInteraction(
  json: string,
  services: WebhookServices,
  intake: Intake,
): Promise<null> {
  const deadline = Date.now() + ANSWER_BUDGET_MS;
  const payload = parseJsonObject(json);
  if (payload.type !== 'block_actions') return null;
  const press = readPress(payload);
  const { env } = services;
  const later = (telling: Promise<void>): null => {
    afterAnswer('slack_press_unanswered', telling);
    return null;
  };

  try {
    const receipt = await before(deadline, services.press(press.accountId, press.data));
    if (receipt !== LATE)
      return later(showPressOutcome(env, press, receipt.outcome, receipt.settings));
  } catch (error) {
    logError('slack_press_failed', error);
    if (!(error instanceof DatabaseAway))
      return later(tellPresser(env, press, failureAnswer(error)));
  }
  later(tellPresser(env, press, privately(m.reply_still_working())));
  await handOver(press, intake, deadline, () =>
    tellPresser(env, press, failureAnswer(new DatabaseAway())),
  );
  return null;
}
