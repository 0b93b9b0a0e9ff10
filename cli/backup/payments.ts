import type { Address, Hash } from 'viem';
import { badgeMintIn } from '#shared/payouts/badge.ts';
import type { Mined, MinedTransaction } from '#shared/payouts/mined.ts';
import { taggedCall, transferIn } from '#shared/payouts/transfer.ts';

/** What `bren.recover_payments` takes, beside the time of its block. */
export interface Payment {
  mined: Mined;
  token: Address;
  to: Address;
  amount: string;
  tag?: Hash;
  badge?: { id: string; fid: string };
}

/** What a transaction of the faucet paid or minted, if anything. */
export function paymentIn({ mined, input, receipt }: MinedTransaction): Payment | undefined {
  const called = receipt.to?.toLowerCase() as Address | undefined;
  const award = called && receipt.logs.map((log) => badgeMintIn(log, called)).find(Boolean);
  if (called && award) {
    const { to, ...badge } = award;
    return { mined, token: called, to, amount: '1', badge };
  }

  const sent = receipt.logs
    .flatMap((log) => transferIn(log) ?? [])
    .filter(({ from, amount }) => from === mined.sender && amount > 0n);
  const call = taggedCall(input);
  // A token that takes a fee logs that too, so the call says whom the transfer was for.
  const received = sent.filter(({ token, to }) => token === called && to === call?.to);
  const [first] = received.length > 0 ? received : sent;
  if (!first) return undefined;
  const amount = sent
    .filter(({ token, to }) => token === first.token && to === first.to)
    .reduce((sum, transfer) => sum + transfer.amount, 0n);
  const tag = received.length > 0 ? call?.tag : undefined;
  return { mined, token: first.token, to: first.to, amount: String(amount), tag };
}
