import type { Sql } from 'postgres';
import { formatTokenAmount, parseTokenAmount } from '#shared/amounts/token-amounts.ts';
import { HOLDS } from '#shared/ceilings/holds.ts';
import { CEILING_KINDS, type CeilingKind, type Ceilings } from '#shared/ceilings/types.ts';
import { BOUNDED } from '#shared/ceilings/unset.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { CliError } from '../lib/errors.ts';

const GWEI = { symbol: 'gwei', decimals: 9 };

/** As typed: tokens or `none`, and the fee in gwei. */
export type CeilingChanges = Partial<Record<CeilingKind | 'fee', string>>;

export async function readCeilings(sql: Sql): Promise<Ceilings> {
  const [row] = await sql<[{ ceilings: Ceilings }]>`select bren.ceilings_json() as ceilings`;
  return row.ceilings;
}

function parseAmount(what: string, typed: string, decimals: number): bigint {
  const parsed = parseTokenAmount(typed, decimals);
  if ('problem' in parsed) throw new CliError(`"${typed}" cannot be ${what}. ${parsed.problem}`);
  return parsed.amount;
}

/** In the smallest unit. 0 lets nothing through, and `none` gives null, which is no bound. */
export function parseBound(what: string, typed: string, decimals: number): bigint | null {
  if (typed.toLowerCase() === 'none') return null;
  return typed === '0' ? 0n : parseAmount(what, typed, decimals);
}

/** All of the changes, or none. */
export async function changeCeilings(sql: Sql, changes: CeilingChanges): Promise<void> {
  const kinds = CEILING_KINDS.filter((kind) => changes[kind] !== undefined);
  if (kinds.length === 0 && changes.fee === undefined) return;
  await sql.begin(async (tx) => {
    // The token cannot change between reading its decimals and setting an amount in them.
    await tx`select bren.lock_signing()`;
    const [token] = await tx<{ decimals: number }[]>`select decimals from bren.token`;
    if (!token) throw new CliError('There is no token yet. Run `npx bren setup contracts` first.');
    for (const kind of kinds) {
      const amount = parseBound(`the ceiling on ${kind}`, changes[kind] ?? '', token.decimals);
      await tx`select bren.set_ceiling(${kind}, ${amount?.toString() ?? null})`;
    }
    if (changes.fee !== undefined) {
      const wei = parseAmount('the fee ceiling', changes.fee, GWEI.decimals);
      await tx`select bren.set_fee_ceiling(${String(wei)})`;
    }
  });
}

export function describeCeilings(ceilings: Ceilings): string[] {
  const { token, pausedAt, held } = ceilings;
  const pause = pausedAt ? [`Paused since ${pausedAt}. \`npx bren resume\` ends that.`] : [];
  if (!token) return ['There is no token yet, so there is nothing to bound.', ...pause];
  return [
    `The token is ${token.symbol}, at ${token.address} on chain ${token.chainId}.`,
    ...CEILING_KINDS.map((kind) => {
      const { ceiling, used } = ceilings[kind];
      const bound = ceiling === null ? 'not set' : formatTokenAmount(ceiling, token);
      return `The ceiling on ${BOUNDED[kind]} is ${bound}. Used: ${formatTokenAmount(used, token)}.`;
    }),
    `The fee ceiling is ${formatTokenAmount(token.maxFeePerGas, GWEI)}.`,
    ...pause,
    ...held.map(({ problem, waiting }) => `${countOf(waiting, 'payout')} held. ${HOLDS[problem]}`),
  ];
}
