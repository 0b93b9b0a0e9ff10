// All that the payout worker knows of what a payout is: the call that makes it, and the log that proves it.
import {
  concatHex,
  encodeFunctionData,
  erc20Abi,
  toEventSelector,
  type Address,
  type Hash,
  type Hex,
  type RpcLog,
  type RpcTransactionReceipt,
} from 'viem';
import { badgeMintData, badgeMintIn } from './badge.ts';
import type { Payout } from './state.ts';

export interface Call {
  to: Address;
  data: Hex;
}

export interface Transfer {
  token: Address;
  from: Address;
  to: Address;
  amount: bigint;
}

/** What a mined transaction did for a payout. `bren.settle_nonces` decides what follows. */
export type Effect = 'paid' | 'reverted' | 'no_effect' | 'mismatch';

export const TRANSFER_TOPIC = toEventSelector('Transfer(address,address,uint256)');
/** The selector of `transfer`, its two arguments, and one word more. */
const TAGGED_TRANSFER = /^0xa9059cbb0{24}([0-9a-f]{40})[0-9a-f]{64}([0-9a-f]{64})$/;

export function callFor({ token, to, amount, badge, tag }: Payout): Call {
  if (badge) return { to: token, data: badgeMintData({ ...badge, to }) };
  const args = [to, BigInt(amount)] as const;
  const transfer = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args });
  return { to: token, data: concatHex([transfer, tag ?? '0x']) };
}

/** The recipient and the tag of a call to `transfer` that carries one. */
export function taggedCall(data: Hex): { to: Address; tag: Hash } | undefined {
  const [, to, tag] = TAGGED_TRANSFER.exec(data.toLowerCase()) ?? [];
  return to && tag ? { to: `0x${to}`, tag: `0x${tag}` } : undefined;
}

/** Some tokens return nothing for success, so only an explicit false is a refusal. */
export function isRefusal(returned: Hex): boolean {
  return /^0x0+$/.test(returned);
}

export function transferIn({ address, topics, data }: RpcLog): Transfer | undefined {
  const [topic, from, to] = topics;
  if (topic !== TRANSFER_TOPIC || !from || !to || data.length !== 66) return undefined;
  return {
    token: address.toLowerCase() as Address,
    from: `0x${from.slice(-40)}`,
    to: `0x${to.slice(-40)}`,
    amount: BigInt(data),
  };
}

export function effectOf(receipt: RpcTransactionReceipt, payout: Payout | null): Effect {
  if (receipt.status !== '0x1') return 'reverted';
  if (!payout) return 'no_effect';
  const { badge, token, to } = payout;
  if (badge) {
    const isMinted = receipt.logs
      .map((log) => badgeMintIn(log, token))
      .some((seen) => seen?.id === badge.id && seen.fid === badge.fid && seen.to === to);
    return isMinted ? 'paid' : 'no_effect';
  }
  const sender = receipt.from.toLowerCase();
  const received = receipt.logs
    .map(transferIn)
    .filter((seen) => seen?.token === payout.token && seen.from === sender && seen.to === payout.to)
    .reduce((sum, seen) => sum + (seen?.amount ?? 0n), 0n);
  if (received === 0n) return 'no_effect';
  return received === BigInt(payout.amount) ? 'paid' : 'mismatch';
}
