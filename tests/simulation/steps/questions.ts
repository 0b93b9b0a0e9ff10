import { allowanceOf, ensureAccount } from '../model/members.ts';
import { ask, isLate, press, PRESS_WINDOW, QUESTION_KEPT } from '../model/questions.ts';
import type { Question } from '../model/state.ts';
import { sql, type Kind } from '../step.ts';
import { perWorld, VALUES, type World } from '../world.ts';
import { awardsOf, compose, recipientOn, sendTip, userOf, type Named } from './messages.ts';

/** Each question's message, and the option that its sender would type. */
const messages = perWorld(() => new Map<Question, { call: string; likeliest: Named[] }>());

function recentQuestion({ random, model }: World) {
  const question = random.recent(model.questions, 2);
  return question && model.clock.now < question.at + QUESTION_KEPT ? question : undefined;
}

export const questionSteps: Record<string, Kind> = {
  'write a doubtful tip': {
    weight: 30,
    make(world) {
      const { random, model } = world;
      const from = world.user(random.pick(['telegram', 'telegram', 'slack']));
      const groups = random.several(1, 3, () =>
        random.several(1, 2, () => recipientOn(world, from.platform)),
      );
      const users = [from, ...groups.flat().filter((one) => typeof one !== 'string')];
      const { sender: by, key, chat, callFor } = compose(world, users);
      const { remaining } = allowanceOf(model, by.member);
      const named = groups.map((group) => [
        { named: group, amount: random.pick([5, 10, 50, Math.max(1, remaining)]) },
      ]);
      const options = named.map((option) => awardsOf(world, option));
      const value = random.chance(0.7) ? random.pick(VALUES) : null;
      const question: Question = {
        by,
        key,
        chat,
        value,
        at: model.clock.now,
        options: options.map(({ forModel }) => forModel),
        shown: new Map(
          users.map(({ platform, id, handle }) => [ensureAccount(model, platform, id), handle]),
        ),
      };
      const call = callFor({
        kind: 'ask',
        options: options.map(({ forPostgres }) => forPostgres),
        value,
        isCommand: false,
      });
      messages(world).set(question, { call, likeliest: named[0]! });
      if (random.chance(0.4)) world.urged.push('press a button');
      else if (random.chance(0.3)) world.urged.push('type what was asked about', 'press a button');
      return { call, ...ask(model, question) };
    },
  },

  'press a button': {
    weight: 35,
    refusals: ['over_allowance', 'self_tip'],
    make(world) {
      const { random, model } = world;
      const question = recentQuestion(world);
      if (!question) return;
      world.approach(question.at + PRESS_WINDOW, PRESS_WINDOW, 0.15);
      const { platform } = question.by;
      const others = [...question.shown.keys(), ...question.by.member.accounts];
      const by = random.chance(0.15)
        ? random.any(others.filter((one) => one.platform === platform))!
        : question.by;
      const choice = random.chance(0.1)
        ? undefined
        : random.between(0, question.options.length - 1);
      return {
        call: sql`sim.press(${platform}, ${question.key}, ${by.id}, ${choice ?? 'no'})`,
        ...press(model, question, by, choice === undefined ? undefined : question.options[choice]),
      };
    },
  },

  'type what was asked about': {
    weight: 3,
    make(world) {
      const question = recentQuestion(world);
      if (!question) return;
      const { likeliest } = messages(world).get(question)!;
      const shown = likeliest
        .flatMap(({ named }) => named)
        .filter((one) => typeof one !== 'string');
      return sendTip(world, compose(world, [userOf(world, question.by)!, ...shown]), likeliest);
    },
  },

  'deliver a doubtful tip again': {
    weight: 10,
    make(world) {
      const question = recentQuestion(world);
      if (!question) return;
      const { call } = messages(world).get(question)!;
      world.model.touched.add(question.by.member);
      // Only a job can tell an expired question from an open one, and it may not have run.
      const kinds = isLate(world.model, question) ? ['asked', 'expired'] : ['asked'];
      const isOpen = (kind: string) => kinds.includes(kind);
      return { call, ...(question.settled ?? { result: { kind: isOpen } }) };
    },
  },
};
