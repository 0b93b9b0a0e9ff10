import type { Question } from '../messages/outcome.ts';
import { type PressOutcome, writeChoice } from '../messages/press.ts';
import type { Recipient } from '../messages/request.ts';
import type { Gift } from '../tips/message.ts';
import * as m from '../i18n/messages.ts';
import { describeGiven, describeOutcome } from './outcomes.ts';
import { writeHandle } from './question.ts';
import { inertName, points, type Voice } from './voice.ts';

export interface Button {
  /** Plain text. */
  label: string;
  /** For `readChoice`. */
  data: string;
}

/** Undefined for someone who has no name to show. */
function nameOf(to: Recipient, { people }: Question): string | undefined {
  if (to.kind === 'handle') return writeHandle(to.handle);
  const { handle, name } = (to.kind === 'account' && people[to.id]) || {};
  return handle ? writeHandle(handle) : name ? inertName(name) : undefined;
}

/** What an option pays. Undefined if somebody in it has no name to show. `isBrief` counts a group instead. */
export function labelOf(
  option: Gift<Recipient>[],
  question: Question,
  voice: Voice,
  isBrief = false,
): string | undefined {
  const tips = option.map(({ amount, recipients }) => {
    const count = recipients.length;
    const names =
      isBrief && count > 1
        ? [m.button_people({ count })]
        : recipients.map((to) => nameOf(to, question));
    return (
      names.every(Boolean) &&
      m.button_tip({ count, points: points(amount, voice), names: names.join(', ') })
    );
  });
  return tips.every(Boolean) ? tips.join('; ') : undefined;
}

/**
 * A button for each line of the question, the likeliest first, and then "No". There are none if it is
 * asked in words. A label is never cut short, which would hide a recipient. If no way of saying the
 * tips both fits and tells them apart, the buttons point to their lines instead.
 */
export function questionButtons(
  question: Question,
  voice: Voice,
  maxLabelLength: number,
): Button[] {
  const { promptId, options } = question;
  if (!promptId) return [];
  const areClear = (labels: string[]): boolean =>
    new Set(labels).size === labels.length &&
    labels.every((label) => label !== '' && label.length <= maxLabelLength);
  const labels =
    [false, true]
      .map((isBrief) => options.map((option) => labelOf(option, question, voice, isBrief) ?? ''))
      .find(areClear) ??
    options.map((_, at) => m.button_line({ count: options.length, line: at + 1 }));
  return [
    ...labels.map((label, choice) => ({ label, data: writeChoice({ promptId, choice }) })),
    { label: m.button_no(), data: writeChoice({ promptId, choice: 'no' }) },
  ];
}

/** What whoever pressed is told. For a settled question, it is also what the question becomes. */
export function describePress(outcome: PressOutcome, voice: Voice): string {
  switch (outcome.kind) {
    case 'not_yours':
      return m.press_not_yours();
    case 'unknown_button':
      return m.press_unknown_button();
    default:
      return describeOutcome(outcome, voice);
  }
}

/** The same for others to read, where a balance and the reason for a refusal are the sender's alone. */
export function describePressInPublic(outcome: PressOutcome, voice: Voice): string {
  if (outcome.kind === 'tipped') return describeGiven(outcome, voice);
  return outcome.kind === 'refused' ? m.question_refused() : describePress(outcome, voice);
}
