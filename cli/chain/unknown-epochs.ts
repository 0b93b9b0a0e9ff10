// Finds out whether the distributor has epochs that the database lacks.
import type { ISql } from 'postgres';
import { encodeEventTopics, parseEventLogs, type Hash } from 'viem';
import type { ChainView } from '#shared/chain/chain-view.ts';
import { DISTRIBUTOR_ABI, ROOT_STATE, type Distributor } from '#shared/claims/contract.ts';
import { distributorAt, requireChain } from '#shared/claims/read-contract.ts';
import { logsBetween } from './logs.ts';

export interface DeployedDistributor extends Distributor {
  deployedBlock: number;
}

export interface PublishedRoot {
  epoch: number;
  root: Hash;
  total: bigint;
  block: number;
  transactionHash: Hash;
}

export async function storedDistributor(sql: ISql): Promise<DeployedDistributor | undefined> {
  const [row] = await sql<{ distributor: Distributor; block: string }[]>`
    select bren.distributor_json() as distributor, deployed_block as block from bren.distributor`;
  return row && { ...row.distributor, deployedBlock: Number(row.block) };
}

/** Above zero, no epoch can be published. See `bren.unknown_epochs_amount`. */
export async function unknownEpochsAmount(sql: ISql): Promise<bigint> {
  const [{ amount }] = await sql<[{ amount: string }]>`
    select coalesce(bren.unknown_epochs_amount(), 0) as amount`;
  return BigInt(amount);
}

/** Stores what the contract owes, which holds epochs if it is more than they add up to. */
export async function recordTotalOwed(
  sql: ISql,
  chain: ChainView,
  distributor: Distributor,
): Promise<void> {
  await requireChain(chain.node, distributor);
  const read = distributorAt(chain.node, distributor, chain.head);
  const owed = String(await read('totalOwed'));
  const [sending] = await sql<{ root: Hash }[]>`
    select root from bren.epochs where status = 'sending' and total = ${owed}`;
  // The worker is about to find that it is the epoch under way.
  if (sending && (await read('stateOf', sending.root)) !== ROOT_STATE.unknown) return;
  await sql`update bren.distributor set total_owed = ${owed} where is_the_only_row`;
}

/** The roots that were published beyond the database's epochs, oldest first. */
export async function unknownRoots(
  sql: ISql,
  chain: ChainView,
  { address, deployedBlock }: DeployedDistributor,
): Promise<PublishedRoot[]> {
  const event = { abi: DISTRIBUTOR_ABI, eventName: 'RootPublished' } as const;
  const filter = { address, topics: [encodeEventTopics(event)[0]] };
  const logs = await logsBetween(chain.node, filter, deployedBlock, chain.head);
  const [known] = await sql<[{ roots: Hash[]; total: string }]>`
    select to_jsonb(array(select root from bren.epochs where root is not null)) as roots,
      (select coalesce(max(total), 0) from bren.epochs where status in ('published', 'revoked')) as total`;
  return parseEventLogs({ ...event, logs })
    .filter(({ args }) => !known.roots.includes(args.root) && args.total > BigInt(known.total))
    .map(({ args, blockNumber, transactionHash }) => ({
      ...args,
      epoch: Number(args.epoch),
      block: Number(blockNumber),
      transactionHash,
    }));
}
