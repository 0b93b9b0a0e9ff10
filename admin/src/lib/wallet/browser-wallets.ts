import { hexOf } from '#shared/lib/hex.ts';
import * as m from '#shared/i18n/messages.ts';

/** The part of EIP-1193 that the site needs. */
export interface Provider {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
}

export interface BrowserWallet {
  id: string;
  name: string;
  icon?: string;
  provider: Provider;
}

interface Announcement {
  info: { uuid: string; name: string; icon: string };
  provider: Provider;
}

export interface SignedMessage {
  message: string;
  signature: string;
}

const USER_REJECTED = 4001;

/** Reports the installed wallets now and as more announce themselves (EIP-6963), until stopped. */
export function watchWallets(report: (wallets: BrowserWallet[]) => void): () => void {
  const announced = new Map<string, BrowserWallet>();
  function add(event: Event): void {
    const { info, provider } = (event as CustomEvent<Announcement>).detail;
    const icon = info.icon?.startsWith('data:image/') ? info.icon : undefined;
    announced.set(info.uuid, { id: info.uuid, name: info.name, icon, provider });
    report([...announced.values()]);
  }

  // Older wallets, and the browsers inside wallet apps, only set this global.
  const provider = (window as { ethereum?: Provider }).ethereum;
  report(provider ? [{ id: 'injected', name: m.wallet_unnamed(), provider }] : []);

  window.addEventListener('eip6963:announceProvider', add);
  window.dispatchEvent(new Event('eip6963:requestProvider'));
  return () => window.removeEventListener('eip6963:announceProvider', add);
}

/** With its capitals as the wallet gives them. */
export async function requestAddress(provider: Provider): Promise<string> {
  const [address] = (await provider.request({ method: 'eth_requestAccounts' })) as string[];
  if (!address) throw new Error(m.wallet_no_account());
  return address;
}

export async function connectedAccount(provider: Provider): Promise<string> {
  return (await requestAddress(provider)).toLowerCase();
}

/** Has the wallet sign a fresh message from the site. */
export async function signChallenge(
  { provider }: BrowserWallet,
  purpose: 'sign-in' | 'link',
): Promise<SignedMessage> {
  const address = await requestAddress(provider);
  const chainId = String(await provider.request({ method: 'eth_chainId' }));

  const response = await fetch('/auth/challenge', {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: new URLSearchParams({ address, chainId, purpose }),
  });
  // It is the message to sign, or else the reason why there is none.
  const { message } = (await response.json()) as { message: string };
  if (!response.ok) throw new Error(message);

  const hex = `0x${hexOf(new TextEncoder().encode(message))}`;
  const signature = await provider.request({ method: 'personal_sign', params: [hex, address] });
  return { message, signature: String(signature) };
}

/** Wallets throw plain objects as often as errors. */
export function describeWalletError(error: unknown): string {
  const { code, message } = Object(error) as { code?: number; message?: string };
  if (code === USER_REJECTED) return m.wallet_declined();
  return message || m.wallet_no_answer();
}
