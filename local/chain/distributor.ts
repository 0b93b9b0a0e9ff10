import type { Sql } from 'postgres';
import { type Address, parseEther } from 'viem';
import { provideDistributor } from '#cli/chain/distributor.ts';
import type { AnvilClient } from './anvil.ts';

/** On anvil, where gas is free and a deleted chain takes its tokens with it. A point starts at one token. */
export async function provideLocalDistributor(
  client: AnvilClient,
  sql: Sql,
  publisher: Address,
): Promise<void> {
  const [known] = await sql<
    { address: Address }[]
  >`select address from bren.distributor where chain_id = ${client.chain.id}`;
  const isThere = known && (await client.getCode({ address: known.address }));
  if (known && !isThere) await sql`delete from bren.distributor`;
  await client.setBalance({ address: publisher, value: parseEther('100') });
  await provideDistributor(client, sql, { publisher });
  // The worker then looks at the chain, and resends a root that anvil lost when it was killed.
  await sql`
    update bren.distributor
    set rate = coalesce(rate, 10::numeric ^ decimals), read_at = null, lease = null, busy_until = '-infinity'`;
}
