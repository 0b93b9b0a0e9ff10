import { createClient, type SupabaseClient } from '@supabase/supabase-js';
import type { Address, Hex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { expect } from 'vitest';
import type { Bren } from '../support/index.ts';

export interface Wallet {
  address: Address;
  signMessage: (args: { message: string }) => Promise<Hex>;
}

export const newWallet = () => privateKeyToAccount(generatePrivateKey());

/** The data of a call that must succeed. */
export async function ok(client: SupabaseClient, name: string, args?: object) {
  const { data, error } = await client.rpc(name, args);
  expect(error).toBeNull();
  return data;
}

/** The code of a call that must be refused. */
export async function refusalOf(client: SupabaseClient, name: string, args?: object) {
  return (await client.rpc(name, args)).error?.hint;
}

/** Signs in and links through the auth function and the Data API, with no site in between. */
export function authOf(bren: Bren) {
  const clientWith = (key: string) =>
    createClient(bren.apiUrl, key, { auth: { persistSession: false, autoRefreshToken: false } });

  async function post(route: string, body: unknown) {
    const response = await fetch(`${bren.apiUrl}/functions/v1/auth/wallet/${route}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    return { status: response.status, answer, code: answer.error?.code };
  }

  /** A fresh message, changed by `edit` and then signed. */
  async function signed(
    wallet: Wallet,
    { edit = (text: string) => text, chainId = 1, linksTo = null as string | null } = {},
  ) {
    const { answer } = await post('challenge', { address: wallet.address, chainId, linksTo });
    const message = edit(answer.message);
    return { message, signature: await wallet.signMessage({ message }) };
  }

  async function session(proof: { token_hash: string; type: string }) {
    const client = clientWith(bren.publishableKey);
    expect((await client.auth.verifyOtp(proof as never)).error).toBeNull();
    await ok(client, 'my_account');
    return client;
  }

  async function signLink(member: SupabaseClient, wallet: Wallet) {
    const linksTo = (await ok(member, 'my_account')).profileId;
    const { answer } = await post('link', await signed(wallet, { linksTo }));
    return answer as { nonce: string };
  }

  return {
    post,
    signed,
    signLink,
    anon: clientWith(bren.publishableKey),
    async asEmail(email: string) {
      const { admin } = clientWith(bren.secretKey).auth;
      const { properties } = (await admin.generateLink({ type: 'magiclink', email })).data;
      return session({ token_hash: properties!.hashed_token, type: properties!.verification_type });
    },
    async asWallet(wallet: Wallet, chainId = 1) {
      const { status, answer } = await post('sign-in', await signed(wallet, { chainId }));
      expect({ status, answer }).toMatchObject({ status: 200 });
      return session(answer);
    },
    linkWallet: async (member: SupabaseClient, wallet: Wallet) =>
      ok(member, 'link_wallet', await signLink(member, wallet)),
    /** What the bot would send to this Telegram account. */
    async linkToken({ id }: { id: string }) {
      const [row] = await bren.sql`
        select bren.issue_link_token(id) as token from bren.identities
        where platform = 'telegram' and external_id = ${id}`;
      return { token: row!.token as string };
    },
  };
}
