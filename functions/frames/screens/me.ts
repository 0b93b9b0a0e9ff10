import { checkedViewer } from '#platforms/farcaster/accounts/viewer.ts';
import * as m from '#shared/i18n/messages.ts';
import { safeName } from '#shared/wording/names.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import { allowanceLeft, points, voiceOf } from '#shared/wording/voice.ts';
import type { Screen } from '../screen.ts';
import { buttonTo, HOME, invitation } from '../views.ts';

const TIP = buttonTo('tip', m.common_tip_someone);
const CHECK = buttonTo('eligibility', m.screen_can_i_tip);

export default {
  async show({ actor, database, env, settings }) {
    if (!actor) {
      return invitation('me', m.me_title(), m.me_text(), m.me_show());
    }
    const {
      name,
      allowance,
      points: total,
      thisWeek,
      rank,
    } = await checkedViewer(database, env, actor.fid);
    const voice = voiceOf(settings);
    const left = allowance.total > 0 ? allowanceLeft(allowance, voice) : m.me_no_allowance();
    return {
      title: safeName(name),
      text: `${left} ${m.me_received({ points: points(total, voice) })}`,
      picture: {
        kind: 'figures',
        title: safeName(name),
        figures: [
          {
            label: m.allowance_title(),
            value: formatNumber(allowance.remaining),
            note: m.me_of_total({ total: formatNumber(allowance.total) }),
          },
          {
            label: m.points_received(),
            value: formatNumber(total),
            note: m.me_this_week({ points: formatNumber(thisWeek) }),
          },
          {
            label: m.me_rank(),
            value: rank === null ? '–' : `#${formatNumber(rank)}`,
            note: m.me_all_time(),
          },
        ],
        footer: left,
      },
      buttons: [
        allowance.total > 0 ? TIP : CHECK,
        { kind: 'post', label: m.me_claim(), to: 'claim' },
        { kind: 'redirect', label: m.me_page(), to: 'profile' },
        HOME,
      ],
    };
  },
} satisfies Screen;
