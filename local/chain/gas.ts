import { parseEther, type Address } from 'viem';
import { connect } from '#cli/database/connect.ts';
import type { Part } from '#cli/lib/parts.ts';
import type { AnvilClient } from './anvil.ts';

const GAS = parseEther('1');
const LOOK_EVERY_MS = 1000;

export async function giveGas(client: AnvilClient, address: Address): Promise<void> {
  if ((await client.getBalance({ address })) === 0n)
    await client.setBalance({ address, value: GAS });
}

/** Gives gas to each wallet that enters an epoch, since nobody can buy the local chain's coin. */
export function keepClaimantsInGas(client: AnvilClient, dbUrl: string): Part {
  const sql = connect(dbUrl, 1);
  let nextPlace = 0;
  let isStopped = false;

  async function fundNewcomers(): Promise<void> {
    const claimants = await sql<{ wallet: Address; place: number }[]>`
      select wallet, place from bren.leaf_places where place >= ${nextPlace} order by place`;
    for (const { wallet, place } of claimants) {
      if (isStopped) return;
      await giveGas(client, wallet);
      nextPlace = place + 1;
    }
  }

  let funding: Promise<void> | undefined;
  const timer = setInterval(() => {
    funding ??= fundNewcomers()
      // The next look tries again. A database or a node that has died is reported by its own part.
      .catch(() => {})
      .finally(() => (funding = undefined));
  }, LOOK_EVERY_MS);

  return {
    async stop() {
      isStopped = true;
      clearInterval(timer);
      await sql.end({ timeout: 3 });
      await funding;
    },
  };
}
