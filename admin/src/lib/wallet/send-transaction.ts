import type { Hash } from 'viem';
import type { AppTransaction } from '#platforms/farcaster/mini-app/view.ts';
import * as m from '#shared/i18n/messages.ts';
import { connectedAccount, type Provider } from './browser-wallets.ts';

const UNKNOWN_CHAIN = 4902;

async function moveToChain(provider: Provider, chainId: number): Promise<void> {
  const isThere = async (): Promise<boolean> =>
    Number(await provider.request({ method: 'eth_chainId' })) === chainId;
  if (await isThere()) return;
  const params = [{ chainId: `0x${chainId.toString(16)}` }];
  await provider
    .request({ method: 'wallet_switchEthereumChain', params })
    .catch((error: unknown) => {
      if ((Object(error) as { code?: number }).code !== UNKNOWN_CHAIN) throw error;
      throw new Error(m.wallet_unknown_chain({ chainId }));
    });
  if (!(await isThere())) throw new Error(m.wallet_switch_chain({ chainId }));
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
