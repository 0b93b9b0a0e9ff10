// Amount, value, confirm. /f/tip asks for a name too, and /f/tip/author tips the cast's author.
// /f/tip/shared offers a tip in one press, and only in the Mini App, where a hub has said who the author is.
import { tipAsFid } from '#platforms/farcaster/direct-tip.ts';
import type { Standing } from '#platforms/farcaster/accounts/standing.ts';
import type { Settings } from '#shared/settings.ts';
import { isolated, nameInText, safeName } from '#shared/wording/names.ts';
import { allowanceLeft, points, voiceOf } from '#shared/wording/voice.ts';
import type { Button, Screen, View, Visit } from '../screen.ts';
import { authorOf, type Draft, readTypedTip, readValue } from '../typed-tip.ts';
import { HOME, notice, onePressAmount, whyNot } from '../views.ts';

/** However often one draft is confirmed, its key makes it one tip. */
type State = Draft & { key: string; isOnePress?: boolean };

const CANCEL: Button = { ...HOME, label: 'Cancel' };
const START: Button = { kind: 'post', label: 'New tip', to: 'tip' };
const EXPIRED = notice('error', 'This tip has expired', 'This press gave nothing. Start again.', [
  START,
  HOME,
]);

const isForAuthor = ({ segments }: Visit): boolean =>
  ['author', 'shared'].includes(segments[0] ?? '');

function askAmount(visit: Visit, problem?: string): View<State> {
  const [route, title, text, label] = isForAuthor(visit)
    ? [
        'tip/author',
        "Tip this cast's author",
        `How many $${visit.settings.symbol}?`,
        'Amount, such as 10',
      ]
    : [
        'tip',
        'Tip someone',
        'Type the amount and their Farcaster name.',
        'Amount and name: 10 @name',
      ];
  return {
    title,
    text,
    input: { label },
    buttons: [{ kind: 'post', label: 'Next', to: `${route}?step=amount` }, CANCEL],
    problem,
  };
}

function askValue(
  state: State,
  { values, valueRequired }: Settings,
  problem?: string,
): View<State> {
  const skip: Button[] = valueRequired
    ? []
    : [{ kind: 'post', label: 'Skip', to: 'tip?step=skip' }];
  return {
    title: 'What is it for?',
    text: values.map((value) => `#${value}`).join(' '),
    input: { label: 'One of the values', options: values },
    buttons: [{ kind: 'post', label: 'Next', to: 'tip?step=value' }, ...skip, CANCEL],
    state,
    problem,
  };
}

function askToConfirm(state: State, settings: Settings): View<State> {
  const amount = points(state.amount, voiceOf(settings));
  return {
    title: `Tip ${amount} to ${nameInText(state.toName)}?`,
    text: `${state.value ? `For #${state.value}. ` : ''}It comes out of your allowance.`,
    buttons: [
      { kind: 'post', label: `Tip ${amount}`, to: 'tip?step=confirm', action: 'confirm' },
      CANCEL,
    ],
    state,
  };
}

async function offerToAuthor(visit: Visit): Promise<View<State>> {
  const { cast, settings } = visit;
  if (!cast) {
    const text = 'It may have been deleted, or be too new. You can still tip its author by name.';
    return { title: 'That cast was not found', text, buttons: [START, HOME] };
  }
  const author = await authorOf(visit, cast.authorFid);
  const amount = onePressAmount(settings);
  const label = `Tip ${points(amount, voiceOf(settings))}`;
  return {
    title: `Thank ${nameInText(author.toName)}`,
    text: 'A tip for this cast comes out of your allowance.',
    buttons: [
      { kind: 'post', label, to: 'tip?step=confirm', action: 'confirm' },
      { kind: 'post', label: 'Choose an amount and a value', to: 'tip/author' },
      CANCEL,
    ],
    state: { ...author, amount, value: null, isOnePress: true, key: crypto.randomUUID() },
  };
}

export default {
  async show(visit) {
    const { actor, query, settings, state } = visit;
    if (visit.isInApp && visit.segments[0] === 'shared') return offerToAuthor(visit);
    if (!actor || !query.step) return askAmount(visit);
    if (query.step === 'amount') {
      const draft = await readTypedTip(visit, isForAuthor(visit));
      if ('problem' in draft) return askAmount(visit, draft.problem);
      const needsValue = !draft.value && settings.values.length > 0;
      return (needsValue ? askValue : askToConfirm)(
        { ...draft, key: crypto.randomUUID() },
        settings,
      );
    }
    if (!state) return EXPIRED;
    if (query.step === 'confirm') return askToConfirm(state, settings);
    const value = query.step === 'skip' ? null : readValue(visit);
    if (value === undefined) return askValue(state, settings, 'Choose one of the values.');
    return askToConfirm({ ...state, value }, settings);
  },

  actions: {
    async confirm({ actor, database, env, settings, state }) {
      if (!state) return EXPIRED;
      const outcome = await tipAsFid(database, env, { ...state, fromFid: actor.fid });
      if (outcome.kind === 'waiting')
        return { title: 'Nearly there', text: whyNot(outcome, settings), buttons: [HOME] };
      if (outcome.kind === 'refused') {
        return notice('error', 'No tip was given', whyNot(outcome, settings), [
          START,
          { kind: 'post', label: 'Can I tip?', to: 'eligibility' },
          HOME,
        ]);
      }

      const voice = voiceOf(settings);
      const { name: from } = await database.call<Standing>('viewer_standing', String(actor.fid));
      const to = outcome.tips.map(({ name }) => safeName(name));
      const amount = points(state.amount, voice);
      const left = allowanceLeft(outcome.allowance, voice);
      return {
        title: `You tipped ${amount} to ${to.map(isolated).join(', ')}`,
        text: left,
        picture: {
          kind: 'tip',
          from: safeName(from),
          to,
          amount,
          value: outcome.value ?? undefined,
          footer: left,
        },
        buttons: [START, { kind: 'post', label: 'Leaderboard', to: 'leaderboard' }, HOME],
        celebrates: true,
      };
    },
  },
} satisfies Screen<State>;
