import type { Hash } from 'viem';
import type { Offer } from '#shared/claims/types.ts';
import { sleep } from '#shared/lib/sleep.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Provider } from '../wallet/browser-wallets.ts';

const LOOK_EVERY_MS = 2000;
const LOOKS = 90;

/** Throws an error whose message is fit to show. */
export async function fetchOffer(wallet: string, fetcher = fetch): Promise<Offer> {
  const response = await fetcher(`/api/v1/claims/${encodeURIComponent(wallet)}`).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer as Offer;
  throw new Error(answer?.error?.message ?? m.error_no_answer());
}

/**
 * Gives the wallet's new offer once the claim has been paid. The contract's balance decides, since a
 * wallet may replace a transaction or be unable to read receipts. A receipt only reports a failure.
 */
export async function followClaim(
  provider: Provider,
  hash: Hash,
  before: Offer,
  signal: AbortSignal,
): Promise<Offer> {
  for (let look = 0; look < LOOKS && !signal.aborted; look++) {
    const receipt = (await provider
      .request({ method: 'eth_getTransactionReceipt', params: [hash] })
      .catch(() => null)) as { status?: string } | null;
    const offer = await fetchOffer(before.wallet).catch(() => null);
    if (offer && BigInt(offer.claimed) > BigInt(before.claimed)) return offer;
    if (receipt?.status === '0x0') {
      throw new Error(m.claim_failed());
    }
    await sleep(LOOK_EVERY_MS);
  }
  throw new Error(m.claim_not_mined());
}
