import type { Question } from '../messages/outcome.ts';
import { type PressOutcome, writeChoice } from '../messages/press.ts';
import type { Recipient } from '../messages/request.ts';
import type { Award } from '../tips/message.ts';
import * as m from './messages.ts';
import { describeOutcome } from './outcomes.ts';
import { writeHandle } from './question.ts';
import { inertName, points, type Voice } from './voice.ts';

export interface Button {
  /** Plain text. */
  label: string;
  /** For `readChoice`. */
  data: string;
}

/** Undefined if somebody in it has no name to show. */
export function labelOf(
  option: Award<Recipient>[],
  { people }: Question,
  voice: Voice,
): string | undefined {
  const nameOf = (to: Recipient): string | undefined => {
    const { handle, name } =
      (to.kind === 'account' ? people[to.id] : to.kind === 'handle' && { ...to, name: null }) || {};
    return handle ? writeHandle(handle) : name ? inertName(name) : undefined;
  };
  if (!option.every(({ recipients }) => recipients.every(nameOf))) return undefined;
  return option
    .map(({ amount, recipients }) =>
      m.button_tip({
        count: recipients.length,
        points: points(amount, voice),
        names: recipients.map(nameOf).join(', '),
      }),
    )
    .join('; ');
}

/**
 * A button for each line of the question, the likeliest first, and then "No". There are none if it is
 * asked in words. A label is never cut short, which would hide a recipient: if one is too long, or
 * two are alike, they all point to their lines instead.
 */
export function questionButtons(
  question: Question,
  voice: Voice,
  maxLabelLength: number,
): Button[] {
  const { promptId, options } = question;
  if (!promptId) return [];
  const labels = options.map((option) => labelOf(option, question, voice) ?? '');
  const areClear =
    new Set(labels).size === labels.length &&
    labels.every((label) => label !== '' && label.length <= maxLabelLength);
  return [
    ...labels.map((label, choice) => ({
      label: areClear ? label : m.button_line({ count: options.length, line: choice + 1 }),
      data: writeChoice({ promptId, choice }),
    })),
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
