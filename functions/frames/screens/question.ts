// /f/question/<prompt id>, which the bot's reply to a doubtful cast embeds. A cast cannot be edited,
// so this is also where the question says what has become of it.
import * as z from 'zod/mini';
import { tipCard } from '#platforms/farcaster/outbox/reply-card.ts';
import { replyText } from '#platforms/farcaster/outbox/reply-text.ts';
import { farcasterVoiceOf } from '#platforms/farcaster/outbox/voice.ts';
import { answerAsFid, type CastQuestion } from '#platforms/farcaster/question.ts';
import type { Question } from '#shared/messages/outcome.ts';
import { describePress, labelOf, questionButtons } from '#shared/wording/buttons.ts';
import * as m from '#shared/i18n/messages.ts';
import { nameInText } from '#shared/wording/names.ts';
import { allowanceLeft } from '#shared/wording/voice.ts';
import { MAX_LABEL_LENGTH, MAX_TEXT_LENGTH } from '../formats/snap.ts';
import type { Screen, View, Visit } from '../screen.ts';
import { HOME, notice } from '../views.ts';

const nameOf = ({ names }: CastQuestion, fid = ''): string => names[fid] ?? `fid ${fid}`;

function ask(visit: Visit, asked: Question, sender: string): View {
  const voice = farcasterVoiceOf(visit.settings);
  const people = Object.entries(asked.people).map(
    ([fid, { handle, name }]) => [fid, { handle, name: name || `fid ${fid}` }] as const,
  );
  const question = { ...asked, people: Object.fromEntries(people) };
  const { options, promptId, value } = question;
  const title = m.question_title({ count: options.length, name: nameInText(sender) });
  const tips = options.map((option) => labelOf(option, question, voice));
  const lines = tips.map((label = '', place) => {
    const tip = value ? `${label} #${value}` : label;
    return options.length > 1 ? m.question_option({ line: place + 1, tip }) : tip;
  });
  // A line that was cut short would hide a recipient.
  if (tips.includes(undefined) || lines.some(({ length }) => length > MAX_TEXT_LENGTH))
    return { title, text: m.question_cannot_show(), buttons: [] };

  return {
    title,
    text: lines.join('\n'),
    isChoice: true,
    buttons: questionButtons(question, voice, MAX_LABEL_LENGTH).map(({ label }, place) => ({
      kind: 'post',
      label,
      to: `question/${promptId}?choice=${place}`,
      action: 'answer',
    })),
    // Makes the choice this visitor's own, so that it counts outside the bot's cast too.
    state: true,
  };
}

async function show(visit: Visit): Promise<View> {
  const { database, segments, settings } = visit;
  const { data: id } = z.uuid().safeParse(segments[0]);
  const question = id && (await database.call('cast_question', id));
  if (!question) return { title: m.question_gone(), text: m.question_gone_text(), buttons: [HOME] };

  const { outcome, fids } = question;
  const [sender = '', ...others] = fids.map((fid) => nameOf(question, fid));
  if (outcome.kind === 'asked') return ask(visit, outcome, sender);
  const voice = farcasterVoiceOf(settings);
  if (outcome.kind === 'tipped') {
    const names = { sender, others };
    const footer = allowanceLeft(outcome.allowance, voice);
    return {
      title: m.question_paid(),
      text: replyText(outcome, names, settings),
      picture: { ...tipCard(outcome, names, settings), footer },
      buttons: [HOME],
    };
  }
  const text = describePress(outcome, voice);
  if (outcome.kind === 'refused') return notice('error', m.tip_refused(), text, [HOME]);
  return { title: m.question_closed(), text, buttons: [HOME] };
}

export default {
  show,
  actions: {
    async answer(press) {
      const { actor, database, env, segments, settings } = press;
      const view = await show(press);
      if (!view.isChoice) return view;
      const place = await press.placeChosen(view.buttons.map(({ label }) => label));
      if (place === undefined) return { ...view, problem: m.question_press_again() };

      const choice = place === view.buttons.length - 1 ? 'no' : place;
      const promptId = segments[0] ?? '';
      const outcome = await answerAsFid(database, env, actor.fid, { promptId, choice });
      if (outcome.kind === 'waiting') return { ...view, problem: m.question_not_checked() };
      if (outcome.kind === 'not_yours')
        return { ...view, problem: describePress(outcome, farcasterVoiceOf(settings)) };
      return { ...(await show(press)), celebrates: outcome.kind === 'tipped' };
    },
  },
} satisfies Screen;
