// Plays Farcaster's Quick Auth server, and the custody keys that people sign in to it with.
import { createHash, randomBytes } from 'node:crypto';
import { Hono } from 'hono';
import { exportJWK, generateKeyPair, type GenerateKeyPairResult, SignJWT } from 'jose';
import type { PrivateKeyAccount } from 'viem/accounts';
import * as z from 'zod';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';

const KEY = { alg: 'RS256', kid: 'stand-in' };
const LIFETIME_SECONDS = 3600;
const OP_MAINNET = 10;
const FID_RESOURCE = /^farcaster:\/\/fid\/(\d+)$/;

const signedMessage = z.object({ domain: z.string(), message: z.string(), signature: z.string() });
type SignedMessage = z.infer<typeof signedMessage>;

/** viem is slow to load, and most runs never need it. */
export async function custodyOf(fid: number): Promise<PrivateKeyAccount> {
  const { privateKeyToAccount } = await import('viem/accounts');
  return privateKeyToAccount(`0x${createHash('sha256').update(`custody ${fid}`).digest('hex')}`);
}

/** What a client gives a Mini App that asks its user to sign in. */
export async function signInWithFarcaster(
  fid: number,
  appUrl: string,
  nonce: string,
): Promise<Omit<SignedMessage, 'domain'>> {
  const { createSiweMessage } = await import('viem/siwe');
  const custody = await custodyOf(fid);
  const message = createSiweMessage({
    version: '1',
    domain: new URL(appUrl).hostname,
    uri: appUrl,
    address: custody.address,
    chainId: OP_MAINNET,
    statement: 'Farcaster Auth',
    nonce,
    resources: [`farcaster://fid/${fid}`],
  });
  return { message, signature: await custody.signMessage({ message }) };
}

export class QuickAuth {
  readonly origin: string;
  /** Plays an outage of the published keys. */
  keysAreAway = false;
  readonly #nonces = new BoundedMap<string, true>();
  #keys: Promise<GenerateKeyPairResult> | undefined;

  readonly routes: Hono = peopleApp()
    .get('/.well-known/jwks.json', async (c) => {
      if (this.keysAreAway) return c.text('Service unavailable', 503);
      return c.json({ keys: [{ ...(await exportJWK((await this.#pair()).publicKey)), ...KEY }] });
    })
    .post('/nonce', (c) => {
      const nonce = randomBytes(16).toString('hex');
      this.#nonces.set(nonce, true);
      return c.json({ nonce });
    })
    .post('/verify-siwf', async (c) => {
      const signed = await readAct(c.req, signedMessage);
      const fid = await this.#signerOf(signed);
      return fid
        ? c.json({ valid: true, token: await this.token(fid, signed.domain) })
        : c.json({ valid: false, message: 'The message, its nonce or its signature is wrong.' });
    });

  constructor(origin: string) {
    this.origin = origin;
  }

  /** `changes` are laid over the claims, to make a token that the server never would. */
  async token(fid: number, domain: string, changes: object = {}): Promise<string> {
    const iat = Math.floor(Date.now() / 1000);
    // Its subject is a number, which the standard does not allow.
    const claims = { iss: this.origin, aud: domain, sub: fid, iat, exp: iat + LIFETIME_SECONDS };
    return new SignJWT({ ...claims, ...changes } as never)
      .setProtectedHeader(KEY)
      .sign((await this.#pair()).privateKey);
  }

  #pair(): Promise<GenerateKeyPairResult> {
    return (this.#keys ??= generateKeyPair(KEY.alg));
  }

  async #signerOf({ domain, message, signature }: SignedMessage): Promise<number | undefined> {
    const { parseSiweMessage } = await import('viem/siwe');
    const { verifyMessage } = await import('viem/utils');
    const parsed = parseSiweMessage(message);
    const fid = Number(FID_RESOURCE.exec(parsed.resources?.[0] ?? '')?.[1]);
    if (!fid || parsed.domain !== domain || !this.#nonces.delete(parsed.nonce ?? ''))
      return undefined;
    const { address } = await custodyOf(fid);
    const signed = { address, message, signature: signature as `0x${string}` };
    return (await verifyMessage(signed).catch(() => false)) ? fid : undefined;
  }
}
