import { labelOf, scoreOf, standings, type Board } from '../model/boards.ts';
import { keyOf } from '../model/members.ts';
import type { Member, Model } from '../model/state.ts';
import { sql, type Kind, type Step } from '../step.ts';
import { ADMIN, PLATFORMS, VALUES } from '../world.ts';

const PERIODS = ['week', 'month', 'all'] as const;
const SIDES = ['received', 'given'] as const;

function readBoard(model: Model, board: Board, pageSize: number): Step {
  const result = [...standings(model, board)]
    .map(([member, row]) => ({ member: labelOf(member), ...row }))
    .sort((a, b) => a.rank - b.rank || (a.member < b.member ? -1 : 1));
  const { period, side, platform, value } = board;
  return { call: sql`sim.board(${period}, ${side}, ${platform}, ${value}, ${pageSize})`, result };
}

function readRanks(model: Model, board: Board, members: Member[]): Step {
  const rows = standings(model, board);
  const { side, period } = board;
  return {
    call: sql`sim.ranks(${members.map(labelOf)}, ${side}, ${period})`,
    result: members.map((member) => ({
      points: scoreOf(model, member, board).points,
      rank: rows.get(member)?.rank ?? null,
    })),
  };
}

export const readingSteps: Record<string, Kind> = {
  'read a board': {
    weight: 8,
    make({ random, model }) {
      const board = {
        period: random.pick<Board['period']>(['week', 'week', 'week', 'month', 'month', 'all']),
        side: random.pick(SIDES),
        platform: random.chance(0.5) ? random.pick(PLATFORMS) : undefined,
        value: random.chance(0.5) ? random.pick(VALUES) : undefined,
      } as const;
      return readBoard(model, board, board.period === 'all' ? 100 : random.between(3, 20));
    },
  },

  'read a rank': {
    weight: 12,
    make(world) {
      const { random, model } = world;
      const member = model.accounts.get(keyOf(world.user()))?.member;
      if (!member) return;
      return readRanks(model, { period: random.pick(PERIODS), side: random.pick(SIDES) }, [member]);
    },
  },
};

/** Compares all that the model knows, and runs the audit. It uses no chance and changes nothing. */
export function fullComparison(model: Model): Step[] {
  const members = [...model.members];
  for (const member of members) model.touched.add(member);
  const accounts = [...model.accounts].sort(([a], [b]) => (a < b ? -1 : 1));
  const payouts = model.events
    .flatMap(({ codes }) =>
      codes.flatMap(({ paid, amount }) => (paid ? `${paid.to} ${amount}` : [])),
    )
    .sort();
  const boards = PERIODS.flatMap((period) => SIDES.map((side) => ({ period, side })));
  // Boards hold every rank. Asking for one takes another route, so a spread of members do.
  const ranked = members.filter(
    (_, at) => (members.length - at) % Math.ceil(members.length / 10) === 0,
  );

  return [
    {
      call: sql`array(select array[key, sim.label(member_id)] from bren.identities, concat(platform, '/', external_id) as key where external_id <> ${ADMIN} order by key collate "C")`,
      result: accounts.map(([key, { member }]) => [key, labelOf(member)]),
    },
    {
      call: `array(select concat(address, ' ', amount) collate "C" from bren.payouts order by 1)`,
      result: payouts,
    },
    ...boards.flatMap((board) => [readBoard(model, board, 100), readRanks(model, board, ranked)]),
    {
      call: `jsonb_path_query_array(bren.run_audit(3), '$.checks[*] ? (@.differences > 0)')`,
      result: (findings: unknown[]) => findings.length === 0,
    },
  ];
}
