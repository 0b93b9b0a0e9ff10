// Decent takes a payment on one chain and makes a call on another.
import { type Address, type Hash, zeroAddress } from 'viem';
import * as z from 'zod/mini';
import type { Details } from '#shared/campaigns/campaign.ts';
import type { MintCall } from '#shared/campaigns/mint-call.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { callService, RefusedCall } from '#shared/lib/call-service.ts';
import type { Transaction } from '../screen.ts';

const SLIPPAGE_PERCENT = 1;

const hex = (pattern: RegExp): z.ZodMiniType<Hash> =>
  z.custom<Hash>((value) => typeof value === 'string' && pattern.test(value));

const quoteSchema = z.object({
  tx: z.object({
    to: hex(/^0x[0-9a-f]{40}$/i),
    data: hex(/^0x([0-9a-f]{2})*$/i),
    value: z.string().check(z.regex(/^\d+n$/)),
  }),
});
const statusSchema = z.object({ status: z.string() });
const arrivalSchema = z.object({
  transaction: z.object({
    dstTx: z.object({ fast: z.object({ transactionHash: hex(/^0x[0-9a-f]{64}$/i) }) }),
  }),
});

async function ask(
  env: Environment,
  base: string,
  path: string,
  query: Record<string, string>,
): Promise<unknown> {
  const url = `${base.replace(/\/$/, '')}/${path}?${new URLSearchParams(query).toString()}`;
  return JSON.parse(
    await callService('Decent', url, { 'x-api-key': requireSetting(env, 'DECENT_API_KEY') }),
  );
}

interface Order {
  fromChainId: number;
  buyer: Address;
  details: Details['mint'];
  call: MintCall;
  price: bigint;
}

/** It is paid in the source chain's own coin, which needs no approval. */
export async function quote(
  env: Environment,
  { fromChainId, buyer, details, call, price }: Order,
): Promise<Transaction> {
  const currency = details.currency ?? zeroAddress;
  const request = {
    sender: buyer,
    srcChainId: fromChainId,
    srcToken: zeroAddress,
    dstChainId: details.chain_id,
    dstToken: currency,
    slippage: SLIPPAGE_PERCENT,
    actionType: 'evm-function',
    actionConfig: {
      chainId: details.chain_id,
      contractAddress: details.contract,
      signature: `function ${details.signature}`,
      args: call.args,
      cost: { amount: price, isNative: !details.currency, tokenAddress: currency },
    },
  };
  const encoded = JSON.stringify(request, (_, value: unknown) =>
    typeof value === 'bigint' ? `${value}n` : value,
  );
  const base = env.DECENT_API_URL || 'https://box-v2.api.decent.xyz';
  const { tx } = quoteSchema.parse(
    await ask(env, base, 'api/getBoxAction', { arguments: encoded }),
  );
  return { chainId: fromChainId, to: tx.to, data: tx.data, value: BigInt(tx.value.slice(0, -1)) };
}

/** The transaction that Decent says it made on the other chain, or why there is none. */
export async function arrivalOf(
  env: Environment,
  fromChainId: number,
  hash: Hash,
): Promise<Hash | 'pending' | 'failed'> {
  const base = env.DECENT_STATUS_URL || 'https://status.api.decentscan.xyz';
  try {
    const answer = await ask(env, base, 'getStatus', {
      chainId: String(fromChainId),
      txHash: hash,
    });
    const { status } = statusSchema.parse(answer);
    if (status !== 'Executed') return status === 'Failed' ? 'failed' : 'pending';
    return arrivalSchema.parse(answer).transaction.dstTx.fast.transactionHash.toLowerCase() as Hash;
  } catch (error) {
    if (error instanceof RefusedCall && error.status === 404) return 'pending';
    throw error;
  }
}
