import type { Sql } from 'postgres';
import type { Address } from 'viem';
import { AWARDED_TOPIC, badgeMintIn } from '#shared/payouts/badge.ts';
import type { ChainView } from '#shared/chain/chain-view.ts';
import type { Finding } from './findings.ts';
import { logsBetween } from '../chain/logs.ts';

/** Every badge minted since the first was sent must be a payout's, paid or awaiting settlement. */
export async function checkAwards(sql: Sql, chain: ChainView, chainId: number): Promise<Finding[]> {
  const contracts = await sql<{ address: Address; since: string }[]>`
    select token_address as address, min(signed_at_block) as since
    from bren.payouts
    join bren.payout_nonces as nonces on payout_id = payouts.id
    join bren.payout_attempts on nonce_id = nonces.id
    where payouts.chain_id = ${chainId} and badge_id is not null group by 1`;
  const awards = [];
  for (const { address, since } of contracts) {
    const filter = { address, topics: [AWARDED_TOPIC] };
    for (const log of await logsBetween(chain.node, filter, Number(since), chain.head)) {
      awards.push({ ...badgeMintIn(log, address), contract: address, hash: log.transactionHash });
    }
  }
  const strays = await sql<Finding[]>`
    select 'transaction ' || hash as subject, 'a claim that it served' as expected,
      format('badge %s for fid %s to %s', seen.id, fid, "to") as found
    from jsonb_to_recordset(${sql.json(awards)}) as seen (id numeric, fid numeric, "to" text, contract text, hash text)
    where not exists (
      select from bren.payouts
      where (token_address::text, badge_id, badge_fid, address::text) = (contract, seen.id, fid, "to")
        and status in ('sending', 'paid'))
      and not exists (select from bren.stray_transactions as stray where stray.hash = seen.hash and payout_id is null)`;
  return [...strays];
}
