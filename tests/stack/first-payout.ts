import { createPublicClient, erc20Abi, http, type Address } from 'viem';
import { LOCAL_TOKEN } from '#local/chain/token.ts';
import { withSql } from '#cli/database/connect.ts';
import type { Status } from '#cli/lib/status.ts';
import { officeOn } from '../support/affiliates.ts';

const GUEST: Address = `0x${'5a'.repeat(20)}`;

/** Has a guest redeem a new affiliate's code, on a running stack. */
export async function redeemFirstCode({ apiUrl, dbUrl }: Status, amount: bigint) {
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString();
  const { codes } = await withSql(dbUrl, async (sql) => {
    const affiliate = await (await officeOn(sql)).newAffiliate(amount);
    return affiliate.createEvent([amount], tomorrow);
  });
  const body = JSON.stringify({ code: codes[0]!.code, address: GUEST });
  return (await fetch(`${apiUrl}/functions/v1/redeem`, { method: 'POST', body })).status;
}

export function guestTokens({ rpcUrl }: Status) {
  return createPublicClient({ transport: http(rpcUrl) }).readContract({
    address: LOCAL_TOKEN.address,
    abi: erc20Abi,
    functionName: 'balanceOf',
    args: [GUEST],
  });
}
