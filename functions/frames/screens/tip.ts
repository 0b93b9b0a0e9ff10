// Amount, value, confirm. /f/tip asks for a name too, and /f/tip/author tips the cast's author.
// /f/tip/shared offers a tip in one press, and only in the Mini App, where a hub has said who the author is.
import { tipAsFid } from '#platforms/farcaster/direct-tip.ts';
import { storedStanding } from '#platforms/farcaster/accounts/viewer.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { isolated, nameInText, safeName } from '#shared/wording/names.ts';
import { allowanceLeft, points, voiceOf } from '#shared/wording/voice.ts';
import type { Button, Screen, View, Visit } from '../screen.ts';
import { authorOf, type Draft, readTypedTip, readValue } from '../typed-tip.ts';
import { buttonTo, HOME, notice, onePressAmount, whyNot } from '../views.ts';

/** However often one draft is confirmed, its key makes it one tip. */
type State = Draft & { key: string; isOnePress?: boolean };

const CANCEL = buttonTo('home', m.common_cancel);
const START = buttonTo('tip', m.tip_new);

function expired(): View<never> {
  return notice('error', m.tip_expired(), m.tip_expired_text(), [START, HOME]);
}

const isForAuthor = ({ segments }: Visit): boolean =>
  ['author', 'shared'].includes(segments[0] ?? '');

function askAmount(visit: Visit, problem?: string): View<State> {
  const [route, title, text, label] = isForAuthor(visit)
    ? [
        'tip/author',
        m.tip_author_title(),
        m.tip_author_text({ symbol: visit.settings.symbol }),
        m.tip_author_input(),
      ]
    : ['tip', m.common_tip_someone(), m.tip_text(), m.tip_input()];
  return {
    title,
    text,
    input: { label },
    buttons: [{ kind: 'post', label: m.common_next(), to: `${route}?step=amount` }, CANCEL],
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
    : [{ kind: 'post', label: m.tip_skip(), to: 'tip?step=skip' }];
  return {
    title: m.tip_value_title(),
    text: values.map((value) => `#${value}`).join(' '),
    input: { label: m.tip_value_input(), options: values },
    buttons: [{ kind: 'post', label: m.common_next(), to: 'tip?step=value' }, ...skip, CANCEL],
    state,
    problem,
  };
}

function askToConfirm(state: State, settings: Settings): View<State> {
  const amount = points(state.amount, voiceOf(settings));
  return {
    title: m.tip_confirm({ amount, name: nameInText(state.toName) }),
    text: state.value ? m.tip_confirm_text_for_value({ value: state.value }) : m.tip_confirm_text(),
    buttons: [
      { kind: 'post', label: m.tip_button({ amount }), to: 'tip?step=confirm', action: 'confirm' },
      CANCEL,
    ],
    state,
  };
}

async function offerToAuthor(visit: Visit): Promise<View<State>> {
  const { cast, settings } = visit;
  if (!cast) {
    const text = m.tip_no_cast_text();
    return { title: m.tip_no_cast(), text, buttons: [START, HOME] };
  }
  const author = await authorOf(visit, cast.authorFid);
  const amount = onePressAmount(settings);
  const label = m.tip_button({ amount: points(amount, voiceOf(settings)) });
  return {
    title: m.tip_thank({ name: nameInText(author.toName) }),
    text: m.tip_thank_text(),
    buttons: [
      { kind: 'post', label, to: 'tip?step=confirm', action: 'confirm' },
      { kind: 'post', label: m.tip_choose(), to: 'tip/author' },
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
    if (!state) return expired();
    if (query.step === 'confirm') return askToConfirm(state, settings);
    const value = query.step === 'skip' ? null : readValue(visit);
    if (value === undefined) return askValue(state, settings, m.tip_bad_value());
    return askToConfirm({ ...state, value }, settings);
  },

  actions: {
    async confirm({ actor, database, env, settings, state }) {
      if (!state) return expired();
      const outcome = await tipAsFid(database, env, { ...state, fromFid: actor.fid });
      if (outcome.kind === 'waiting')
        return { title: m.screen_nearly_there(), text: whyNot(outcome, settings), buttons: [HOME] };
      if (outcome.kind === 'refused') {
        return notice('error', m.tip_refused(), whyNot(outcome, settings), [
          START,
          { kind: 'post', label: m.screen_can_i_tip(), to: 'eligibility' },
          HOME,
        ]);
      }

      const voice = voiceOf(settings);
      const { name: from } = await storedStanding(database, actor.fid);
      const to = outcome.tips.map(({ name }) => safeName(name));
      const amount = points(state.amount, voice);
      const left = allowanceLeft(outcome.allowance, voice);
      return {
        title: m.tip_done({ amount, names: to.map(isolated).join(', ') }),
        text: left,
        picture: {
          kind: 'tip',
          from: safeName(from),
          to,
          amount,
          value: outcome.value ?? undefined,
          footer: left,
        },
        buttons: [START, { kind: 'post', label: m.board_title(), to: 'leaderboard' }, HOME],
        celebrates: true,
      };
    },
  },
} satisfies Screen<State>;
