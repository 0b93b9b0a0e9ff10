import type { Page } from 'playwright-core';
import type { TestChain } from '../support/chain.ts';

interface Call {
  method: string;
  params?: { chainId: string }[];
}

/** Gives the page a wallet for one of anvil's accounts. It starts on another chain, as real ones do. */
export async function installWallet(page: Page, { client }: TestChain, account: string) {
  const wallet = { chainId: '0x1', declines: false };
  await page.exposeFunction('askSampleWallet', async (call: Call) => {
    if (call.method === 'eth_requestAccounts') return { result: [account] };
    if (call.method === 'eth_chainId') return { result: wallet.chainId };
    if (wallet.declines) return { error: { code: 4001, message: 'User rejected the request.' } };
    if (call.method !== 'wallet_switchEthereumChain')
      return { result: await client.request(call as never) };
    wallet.chainId = call.params![0]!.chainId;
    return { result: null };
  });
  await page.addInitScript(`window.ethereum = {
    request: (call) => askSampleWallet(call).then(({ result, error }) => error ? Promise.reject(error) : result),
  }`);
  return wallet;
}
