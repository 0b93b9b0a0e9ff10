import * as m from '#shared/i18n/messages.ts';
import { isolated, safeName } from '#shared/wording/names.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import { siteUrl } from '../addresses.ts';
import type { Screen } from '../screen.ts';
import { HOME } from '../views.ts';

const ROWS = 5;

export default {
  async show({ database, env, query }) {
    const isAllTime = query.period === 'all';
    const { entries } = await database.call(
      'leaderboard',
      isAllTime ? 'all' : 'week',
      'received',
      null,
      null,
      ROWS,
      null,
    );
    const title = isAllTime ? m.board_most_thanked_ever() : m.board_most_thanked_this_week();
    const rows = entries.map(({ rank, name, points }) => ({
      rank,
      name: safeName(name),
      value: formatNumber(points),
    }));
    const text =
      rows.map(({ rank, name, value }) => `${rank}. ${isolated(name)} · ${value}`).join('\n') ||
      m.board_no_tips();
    return {
      title,
      text,
      picture: rows.length > 0 ? { kind: 'ranking', title, rows } : { kind: 'text', title, text },
      buttons: [
        isAllTime
          ? { kind: 'post', label: m.period_week(), to: 'leaderboard' }
          : { kind: 'post', label: m.period_all(), to: 'leaderboard?period=all' },
        { kind: 'link', label: m.board_whole(), url: siteUrl(env, '/leaderboard') },
        HOME,
      ],
    };
  },
} satisfies Screen;
