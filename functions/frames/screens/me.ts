import { standingOf } from '#platforms/farcaster/accounts/standing.ts';
import { safeName } from '#shared/wording/names.ts';
import { formatNumber } from '#shared/wording/numbers.ts';
import { allowanceLeft, points, voiceOf } from '#shared/wording/voice.ts';
import type { Button, Screen } from '../screen.ts';
import { HOME, invitation } from '../views.ts';

const TIP: Button = { kind: 'post', label: 'Tip someone', to: 'tip' };
const CHECK: Button = { kind: 'post', label: 'Can I tip?', to: 'eligibility' };

export default {
  async show({ actor, database, env, settings }) {
    if (!actor) {
      return invitation(
        'me',
        'Your allowance and points',
        'See what you can still give, and what you have been given.',
        'Show mine',
      );
    }
    const {
      name,
      allowance,
      points: total,
      thisWeek,
      rank,
    } = await standingOf(database, env, actor.fid);
    const voice = voiceOf(settings);
    const left =
      allowance.total > 0 ? allowanceLeft(allowance, voice) : 'You have no allowance yet.';
    return {
      title: safeName(name),
      text: `${left} You have received ${points(total, voice)}.`,
      picture: {
        kind: 'figures',
        title: safeName(name),
        figures: [
          {
            label: 'Left to give',
            value: formatNumber(allowance.remaining),
            note: `of ${formatNumber(allowance.total)}`,
          },
          {
            label: 'Received',
            value: formatNumber(total),
            note: `${formatNumber(thisWeek)} this week`,
          },
          {
            label: 'Rank',
            value: rank === null ? '–' : `#${formatNumber(rank)}`,
            note: 'all time',
          },
        ],
        footer: left,
      },
      buttons: [
        allowance.total > 0 ? TIP : CHECK,
        { kind: 'post', label: 'Claim tokens', to: 'claim' },
        { kind: 'redirect', label: 'My page', to: 'profile' },
        HOME,
      ],
    };
  },
} satisfies Screen;
