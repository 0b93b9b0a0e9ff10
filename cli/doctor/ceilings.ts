import { createClient, http, type Address } from 'viem';
import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
import { HOLDS } from '#shared/ceilings/holds.ts';
import { BOUNDED, unsetCeilings } from '#shared/ceilings/unset.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { unknownEpochsAmount } from '../chain/unknown-epochs.ts';
import { readCeilings } from '../database/ceilings.ts';
import { readMintLimit } from '../chain/mint-limit.ts';
import type { Installation } from '../operator/installation.ts';
import { type Check, type Finding, found } from '../operator/check.ts';

async function mintLimit({ sql, env }: Installation, owed: string): Promise<Finding[]> {
  const [distributor] = await sql<(TokenUnits & { address: Address })[]>`
    select address, symbol, decimals from bren.distributor`;
  if (!distributor || !env.BREN_RPC_URL) return [];
  const client = createClient({ transport: http(env.BREN_RPC_URL, { retryCount: 1 }) });
  const limit = await readMintLimit(client, distributor.address);
  const remedy = 'Run `npx bren setup contracts --distributor-limit <tokens>`.';
  return found(
    [limit === null, 'The distributor has no limit on what it may mint.', remedy],
    [
      limit !== null && limit < BigInt(owed),
      `The distributor’s limit is below the ${formatTokenAmount(owed, distributor)} of all epochs.`,
      remedy,
    ],
  );
}

export const ceilings: Check = async (installation) => {
  const { sql, isLocal } = installation;
  const state = await readCeilings(sql);
  const where = isLocal ? '--local' : '--live';
  const waiting = [
    ...found([
      (await unknownEpochsAmount(sql)) > 0n,
      'The chain has an epoch that this database does not know, so no other can be published.',
      `Run \`npx bren recover-epochs ${where}\`.`,
    ]),
    ...found([
      state.pausedAt,
      `Payouts and epochs have been paused since ${state.pausedAt}.`,
      `Once the cause is dealt with, run \`npx bren resume ${where}\`.`,
    ]),
    ...state.held
      .filter(({ problem }) => problem !== 'paused')
      .map(({ problem, waiting: count }) => ({
        problem: `${countOf(count, 'payout')} held. ${HOLDS[problem]}`,
        remedy: `\`npx bren ceilings ${where}\` shows the ceilings, and changes them.`,
      })),
  ];
  if (waiting.length === 0 && !state.token) return 'there is no token';

  const unset = unsetCeilings(state);
  if (isLocal) {
    const isBare = waiting.length === 0 && unset.length > 0;
    return isBare
      ? `no ceiling is set on ${unset.join(' or ')}, and a local chain needs none`
      : waiting;
  }
  return [
    ...waiting,
    ...unset.map((kind) => ({
      problem: `No ceiling is set on ${BOUNDED[kind]}.`,
      remedy: `Run \`npx bren ceilings --live --${kind} <tokens>\`.`,
    })),
    ...(await mintLimit(installation, state.distributor?.owed ?? '0')),
  ];
};
