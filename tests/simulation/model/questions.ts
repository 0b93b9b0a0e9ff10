// docs/reference/rules.md: Questions.
import { DAY, MINUTE } from './clock.ts';
import { allowanceOf } from './members.ts';
import { applying, type Account, type Award, type Model, type Question } from './state.ts';
import { give } from './tips.ts';

export const PRESS_WINDOW = 10 * MINUTE;
/** After this long, a job may have deleted the question. */
export const QUESTION_KEPT = 7 * DAY;

export const isLate = (model: Model, { at }: Question) => model.clock.now >= at + PRESS_WINDOW;

export function ask(model: Model, question: Question) {
  const { member } = question.by;
  const refusals = applying({
    sender_blocked: member.blocked,
    no_allowance: allowanceOf(model, member).total === 0,
  });
  if (refusals.length > 0) return { refusals };

  const hasButtons = !model.valueRequired || question.value !== null;
  if (hasButtons) model.questions.push(question);
  return { result: { kind: 'asked', promptId: (id: unknown) => Boolean(id) === hasButtons } };
}

/** With no option, the answer is "No". */
export function press(model: Model, question: Question, by: Account, option?: Award[]) {
  model.touched.add(question.by.member);
  if (by !== question.by) {
    return { result: { kind: 'not_yours' } };
  }
  if (question.settled) {
    model.met.push('a question is pressed again');
  } else if (isLate(model, question)) {
    model.met.push('a press comes too late');
    question.settled = { result: { kind: 'expired' } };
  } else if (option) {
    const { key, value, chat, shown } = question;
    const unrenamed = [...shown].filter(([one, handle]) => one.name?.handle === handle);
    question.settled = give(
      model,
      by,
      key,
      option,
      value,
      chat,
      unrenamed.map(([one]) => one),
    );
  } else {
    question.settled = { result: { kind: 'declined' } };
  }
  return question.settled;
}

/** A typed tip has been paid. */
export function closeQuestions(model: Model, by: Account, paid: Award[]) {
  const meant = (awards: Award[]) =>
    awards
      .flatMap(({ to }) => to)
      .map((one) =>
        typeof one === 'string' ? (model.telegramHandles.get(one)?.member ?? one) : one.member,
      );
  for (const question of model.questions) {
    if (question.by !== by || question.settled || isLate(model, question)) continue;
    if (meant(question.options.flat()).some((who) => meant(paid).includes(who))) {
      question.settled = { result: { kind: 'replaced' } };
      model.met.push('a typed tip closes a question');
    }
  }
}
