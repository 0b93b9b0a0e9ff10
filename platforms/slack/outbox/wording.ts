import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Outcome } from '#shared/messages/outcome.ts';
import type { PressOutcome } from '#shared/messages/press.ts';
import type { Settings } from '#shared/settings.ts';
import { describePress, describePressInPublic } from '#shared/wording/buttons.ts';
import { issueLinkText } from '#shared/wording/link.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeOutcome } from '#shared/wording/outcomes.ts';
import { describeQuestion } from '#shared/wording/question.ts';
import { points, voiceOf, voiceOn } from '#shared/wording/voice.ts';
import { isDirect, userOf } from '../requests/event.ts';
import { definition } from '../definition.ts';
import { literalText } from '../text/literal-text.ts';

/** Escaped, and ready to send. A link's text must go to its owner alone. */
export async function replyText(
  database: Database,
  env: Environment,
  outcome: Outcome,
  settings: Settings,
): Promise<string> {
  const voice = voiceOn(definition, settings);
  if (outcome.kind === 'asked') {
    // A question holds no words of a user's, so every mention in it is one that was put there here.
    const text = describeQuestion(outcome, voice, (id) => `<@${userOf(id)}>`);
    return literalText(text).replace(/&lt;(@\w+)&gt;/g, '<$1>');
  }
  return literalText(
    outcome.kind === 'link'
      ? await issueLinkText(database, env, outcome.identityId)
      : describeOutcome(outcome, voice),
  );
}

export function pressText(outcome: PressOutcome, settings: Settings): string {
  return literalText(describePress(outcome, voiceOn(definition, settings)));
}

/** Says whose a question is, where others can read it. */
export function addressed(text: string, user: string, channel: string): string {
  return isDirect(channel) ? text : `<@${user}>: ${text}`;
}

/** What a question that is not ephemeral becomes. */
export function settledText(
  outcome: PressOutcome,
  settings: Settings,
  { user, channel }: { user: string; channel: string },
): string {
  const describe = isDirect(channel) ? describePress : describePressInPublic;
  return addressed(literalText(describe(outcome, voiceOn(definition, settings))), user, channel);
}

export function noticeText(
  { sender, amount }: { sender: string; amount: number },
  value: string | null,
  settings: Settings,
): string {
  const tip = { sender: `<@${sender}>`, points: literalText(points(amount, voiceOf(settings))) };
  return value
    ? m.notice_sent_you_for_value({ ...tip, value: literalText(value) })
    : m.notice_sent_you(tip);
}
