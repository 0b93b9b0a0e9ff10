import type { Sql } from 'postgres';
import type { Address } from 'viem';
import { type BadgeOptions, provideBadge } from '#cli/chain/badge.ts';
import type { AnvilClient } from './anvil.ts';

/** On anvil, where a deleted chain takes its contracts with it. */
export async function provideLocalBadge(
  client: AnvilClient,
  sql: Sql,
  options: BadgeOptions,
): Promise<void> {
  const [known] = await sql<{ address: Address }[]>`
    select address from bren.badge_contract where chain_id = ${client.chain.id}`;
  if (known && !(await client.getCode({ address: known.address }))) {
    await sql`delete from bren.badge_contract`;
  }
  await provideBadge(client, sql, options);
}
