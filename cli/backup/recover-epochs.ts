// Ends the hold that an unknown epoch puts on publishing: from its tree, or by accepting a stated loss.
import type { Sql, TransactionSql } from 'postgres';
import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
import { ChainView } from '#shared/chain/chain-view.ts';
import type { Node } from '#shared/chain/node.ts';
import { ROOT_STATE } from '#shared/claims/contract.ts';
import { distributorAt } from '#shared/claims/read-contract.ts';
import type { RootedEpoch } from '#shared/claims/state.ts';
import { hashPage, type PageInput } from '#shared/claims/tree.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { requireOnChain, type VerifiedTree } from '../audit/verify-tree.ts';
import { parseBound } from '../database/ceilings.ts';
import { CliError } from '../lib/errors.ts';
import { timeOfBlock } from './faucet-history.ts';
import {
  recordTotalOwed,
  storedDistributor,
  unknownEpochsAmount,
  unknownRoots,
  type DeployedDistributor,
  type PublishedRoot,
} from '../chain/unknown-epochs.ts';

/** What `bren.recover_epoch` gives. */
interface Recovered {
  number: number;
  points: number;
  rate: string;
  unexplained: string;
  atRisk: string;
}

/** It was built without the unknown epoch, so it holds the same points. Gives its number. */
async function undoEpochUnderWay(
  sql: TransactionSql,
  chain: ChainView,
  distributor: DeployedDistributor,
): Promise<number | undefined> {
  const [epoch] = await sql<Partial<RootedEpoch>[]>`
    select number, root, attempt from bren.epochs
    where status in ('assigning', 'hashing', 'sending') for update`;
  if (!epoch?.number) return undefined;
  const { number, root, attempt } = epoch;
  const read = distributorAt(chain.node, distributor, chain.head);
  if (
    (root && (await read('stateOf', root)) !== ROOT_STATE.unknown) ||
    (attempt && attempt.nonce >= (await chain.nextNonce(attempt.sender)))
  ) {
    throw new CliError(
      `The root of epoch ${number} is on the chain, or on its way. Run this again once /admin/claims shows it as published.`,
    );
  }
  await sql`select bren.undo_epoch(${number})`;
  return number;
}

/** Hashing the recovered leaves must give the chain's root, which proves that they are exact. */
async function recoverEpoch(
  sql: TransactionSql,
  chain: ChainView,
  { epoch, root, block, transactionHash }: PublishedRoot,
  tree: VerifiedTree,
): Promise<Recovered> {
  const leaves = JSON.stringify(
    Array.from(tree.leaves, ([wallet, total]) => [wallet, String(total)]),
  );
  const [{ recovered }] = await sql<[{ recovered: Recovered }]>`
    select bren.recover_epoch(${epoch}, ${await timeOfBlock(chain, block)}, ${leaves}::text::jsonb) as recovered`;
  for (;;) {
    const [{ page }] = await sql<
      [{ page: PageInput | null }]
    >`select bren.next_tree_page() as page`;
    if (!page) break;
    await sql`select bren.save_tree_page(${page.epoch}, ${page.page}, ${hashPage(page)})`;
  }
  const settled = await sql`
    select bren.settle_epoch(number, 'published', ${transactionHash})
    from bren.epochs where number = ${recovered.number} and root = ${root}`;
  if (settled.length === 0)
    throw new CliError(`The tree of epoch ${epoch} is not one that Bren built.`);
  return recovered;
}

/**
 * All or nothing, and nothing unless `acceptLoss`, in tokens, covers all that could then be paid
 * twice. Gives the lines that say what it did.
 */
export async function recoverEpochs(
  connection: Sql,
  node: Node,
  trees: VerifiedTree[],
  acceptLoss = '0',
): Promise<string[]> {
  const distributor = await storedDistributor(connection);
  if (!distributor) throw new CliError('This community has no distributor.');
  const tokens = (amount: bigint | string): string => formatTokenAmount(amount, distributor.token);
  const accepted = parseBound('the loss', acceptLoss, distributor.token.decimals) ?? 0n;
  const chain = await ChainView.atHead(node);
  await recordTotalOwed(connection, chain, distributor);
  const unknown = await unknownEpochsAmount(connection);
  // A tree that turns up after its loss was accepted can still prevent that loss.
  if (unknown === 0n && trees.length === 0) return ['No unknown epoch holds publishing.'];
  // Accepting the whole loss needs no search of the logs, which a node may refuse.
  const isWaived = trees.length === 0 && accepted >= unknown;
  const roots = isWaived ? [] : await unknownRoots(connection, chain, distributor);

  return connection.begin(async (sql) => {
    await sql`select bren.pin_membership()`;
    await sql`select from bren.distributor for update`;
    const lines: string[] = [];
    const undone = trees.length > 0 && (await undoEpochUnderWay(sql, chain, distributor));
    if (undone) lines.push(`Epoch ${undone}, which was under way here, is abandoned.`);

    let atRisk = 0n;
    for (const tree of trees.toSorted((a, b) => Number(a.total - b.total))) {
      const published = roots.find(({ root }) => root === tree.root);
      if (!published)
        throw new CliError(`The tree of epoch ${tree.epoch} is not one that is missing.`);
      await requireOnChain(node, { ...tree, distributor });
      const { number, points, rate, unexplained, ...rest } = await recoverEpoch(
        sql,
        chain,
        published,
        tree,
      );
      atRisk += BigInt(rest.atRisk);
      lines.push(
        `Epoch ${published.epoch} is recovered${number === published.epoch ? '' : ` as epoch ${number}`}: ` +
          `${countOf(points, 'point')} at ${tokens(rate)} each, and ${tokens(unexplained)} that the backup cannot explain.`,
      );
    }

    const unrecovered = await unknownEpochsAmount(sql);
    const loss = atRisk + unrecovered;
    if (loss > accepted) {
      const missing = await unknownRoots(sql, chain, distributor);
      throw new CliError(
        [
          ...lines.map((line) => `If accepted: ${line}`),
          ...missing.map(
            ({ epoch, root }) =>
              `The chain has epoch ${epoch}, root ${root}. Give its tree's file to recover it.`,
          ),
          atRisk > 0n &&
            'To explain more, first set the worth of a point to what it was then, withdraw the grants that were ' +
              'withdrawn after the backup, and have members link the wallets that they linked after it.',
          `Up to ${tokens(loss)} could be paid twice. To go on anyway, give that amount with --accept-loss.`,
          'No epoch can be published until then.',
        ]
          .filter(Boolean)
          .join('\n'),
      );
    }
    await sql`update bren.distributor set accepted_owed = total_owed, problem = null where is_the_only_row`;
    await sql`select bren.release_what_waits()`;
    if (loss > 0n) lines.push(`You have accepted that up to ${tokens(loss)} can be paid twice.`);
    return [...lines, 'Epochs can be published again.'];
  });
}
