import * as m from '#shared/i18n/messages.ts';
import type { Screen } from '../screen.ts';

export default {
  show: ({ settings: { symbol, tippingPeriod } }) => {
    const title = m.screen_home_title({ symbol });
    const text = m.screen_home_text({ period: tippingPeriod });
    return {
      title,
      text,
      picture: { kind: 'text', title, text },
      buttons: [
        { kind: 'post', label: m.common_tip_someone(), to: 'tip' },
        { kind: 'post', label: m.screen_my_allowance(), to: 'me' },
        { kind: 'post', label: m.board_title(), to: 'leaderboard' },
        { kind: 'post', label: m.redeem_title(), to: 'redeem' },
      ],
    };
  },
} satisfies Screen;
