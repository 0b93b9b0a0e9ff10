import type { Sql } from 'postgres';
import { parseEventLogs, type Address, type Hash } from 'viem';
import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
import { ROOT_STATE } from '#shared/claims/contract.ts';
import { distributorAt, requireChain, type ReadDistributor } from '#shared/claims/read-contract.ts';
import { ChainView } from '#shared/chain/chain-view.ts';
import type { Node } from '#shared/chain/node.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { BrenDistributor } from '../../contracts/artifacts.generated.ts';
import { storedDistributor } from '../chain/unknown-epochs.ts';
import type { Finding, Reconciliation } from './findings.ts';
import { logsBetween } from '../chain/logs.ts';

interface Epoch {
  number: number;
  status: string;
  root: Hash;
  total: string;
}

const epochsOf = (sql: Sql): Promise<Epoch[]> =>
  sql<
    Epoch[]
  >`select number, status, root, total from bren.epochs where root is not null order by number`;

async function checkRoots(read: ReadDistributor, epochs: Epoch[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { number, root, total } of epochs.filter(({ status }) => status === 'published')) {
    const [state, stated] = await Promise.all([read('stateOf', root), read('totalOf', root)]);
    if (state !== ROOT_STATE.unknown && stated === BigInt(total)) continue;
    const found =
      state === ROOT_STATE.unknown ? 'no such root on the chain' : `a total of ${stated}`;
    findings.push({ subject: `epoch ${number}`, expected: `root ${root} for ${total}`, found });
  }
  return findings;
}

function checkWallets(sql: Sql, claimed: Map<Address, bigint>, epoch: number): Promise<Finding[]> {
  const rows = Array.from(claimed, ([wallet, amount]) => ({ wallet, amount: String(amount) }));
  return sql<Finding[]>`
    select 'wallet ' || wallet as subject, 'at most ' || owed || ' claimed' as expected, amount::text as found
    from (
      select seen.wallet, amount, coalesce(bren.leaf_total(place, ${epoch}), 0) as owed
      from jsonb_to_recordset(${sql.json(rows)}) as seen (wallet text, amount numeric)
      left join bren.leaf_places on leaf_places.wallet = seen.wallet
    ) as compared where amount > owed order by wallet`;
}

/**
 * Every published root must be on the chain, every live root must be Bren's, and neither a wallet
 * nor all together may have had more than they are owed. It can run while claims are made.
 */
export async function reconcileClaims(sql: Sql, node: Node): Promise<Reconciliation> {
  const distributor = await storedDistributor(sql);
  if (!distributor) return { findings: [], notes: [] };
  await requireChain(node, distributor);

  // Those read before the head must be on the chain, and all on the chain must be among those after.
  const before = await epochsOf(sql);
  const { head } = await ChainView.atHead(node);
  const after = await epochsOf(sql);
  const read = distributorAt(node, distributor, head);
  const findings = await checkRoots(read, before);

  const logs = await logsBetween(
    node,
    { address: distributor.address },
    distributor.deployedBlock,
    head,
  );
  const claimed = new Map<Address, bigint>();
  let newest = { number: 0, total: '0' };
  for (const { eventName, args } of parseEventLogs({ abi: BrenDistributor.abi, logs })) {
    if (eventName === 'Claimed') claimed.set(args.wallet.toLowerCase() as Address, args.total);
    if (eventName !== 'RootPublished') continue;
    const epoch = after.find(({ root }) => root === args.root);
    if (epoch && epoch.number > newest.number) newest = epoch;
    if (!epoch && (await read('stateOf', args.root)) === ROOT_STATE.live) {
      const found = 'a live root that Bren never made';
      findings.push({ subject: `root ${args.root}`, expected: 'one of Bren’s epochs', found });
    }
  }

  const minted = await read('totalClaimed');
  const logged = Array.from(claimed.values()).reduce((sum, total) => sum + total, 0n);
  if (minted > BigInt(newest.total)) {
    findings.push({
      subject: 'all claims',
      expected: `at most ${newest.total} minted`,
      found: String(minted),
    });
  }
  if (minted !== logged) {
    findings.push({
      subject: 'the node’s logs',
      expected: `claims of ${minted}`,
      found: String(logged),
    });
  }

  const [{ debt }] = await sql<[{ debt: string }]>`
    select coalesce(sum(debt), 0) as debt from bren.unassigned_points(bren.now(), 0, (select max(id) from bren.members))`;
  const tokens = (amount: bigint | string): string => formatTokenAmount(amount, distributor.token);
  const notes =
    newest.number > 0 ? [`${tokens(minted)} minted, of ${tokens(newest.total)} owed.`] : [];
  const [{ obstacle }] = await sql<
    [{ obstacle: string | null }]
  >`select bren.unknown_epochs_obstacle() as obstacle`;
  if (obstacle) notes.push(obstacle);
  if (debt !== '0') {
    notes.push(
      `Members owe ${countOf(Number(debt), 'point')}, taken back after an epoch assigned them.`,
    );
  }
  return { findings: findings.concat(await checkWallets(sql, claimed, newest.number)), notes };
}
