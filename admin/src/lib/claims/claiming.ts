import type { Hash } from 'viem';
import type { Offer } from '#shared/claims/types.ts';
import type { AppTransaction } from '#shared/mini-app/view.ts';
import { sleep } from '#shared/sleep.ts';
import type { Provider } from '../wallet/browser-wallets.ts';

const UNKNOWN_CHAIN = 4902;
const LOOK_EVERY_MS = 2000;
const LOOKS = 90;

/** Throws an error whose message is fit to show. */
export async function fetchOffer(wallet: string, fetcher = fetch): Promise<Offer> {
  const response = await fetcher(`/api/v1/claims/${encodeURIComponent(wallet)}`).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer as Offer;
  throw new Error(answer?.error?.message ?? 'The site did not answer. Try again.');
}

export async function connectedAccount(provider: Provider): Promise<string> {
  const [account] = (await provider.request({ method: 'eth_requestAccounts' })) as string[];
  if (!account) throw new Error('The wallet shared no account. Unlock it and try again.');
  return account.toLowerCase();
}

async function moveToChain(provider: Provider, chainId: number): Promise<void> {
  const isThere = async (): Promise<boolean> =>
    Number(await provider.request({ method: 'eth_chainId' })) === chainId;
  if (await isThere()) return;
  const params = [{ chainId: `0x${chainId.toString(16)}` }];
  await provider
    .request({ method: 'wallet_switchEthereumChain', params })
    .catch((error: unknown) => {
      if ((Object(error) as { code?: number }).code !== UNKNOWN_CHAIN) throw error;
      throw new Error(
        `Your wallet does not know chain ${chainId}. Add that network, then try again.`,
      );
    });
  if (!(await isThere()))
    throw new Error(`Switch your wallet to chain ${chainId}, then try again.`);
}

/** Sends from whichever account the provider has, on the transaction's chain. */
export async function sendTransaction(
  provider: Provider,
  { chainId, ...call }: AppTransaction,
): Promise<Hash> {
  const from = await connectedAccount(provider);
  await moveToChain(provider, chainId);
  const transaction = { ...call, from, chainId: `0x${chainId.toString(16)}` };
  return (await provider.request({ method: 'eth_sendTransaction', params: [transaction] })) as Hash;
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
      throw new Error('The transaction failed. Your tokens are still here to claim.');
    }
    await sleep(LOOK_EVERY_MS);
  }
  throw new Error(
    'The transaction has not been mined yet. Check it in your wallet, then reload this page.',
  );
}
