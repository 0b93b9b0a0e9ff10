import { type Context, Hono } from 'hono';
import { openDatabase, Rejection } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { checkedViewer } from '#platforms/farcaster/accounts/viewer.ts';
import { limitBody } from '#shared/http/body.ts';
import { answerError, answerNotFound, HttpError } from '#shared/http/errors.ts';
import { networkAddresses } from '#shared/http/network-addresses.ts';
import { verifyQuickAuth } from '#platforms/farcaster/mini-app/quick-auth.ts';
import * as m from '#shared/i18n/messages.ts';
import { challengeInput, readInput, signedInput } from './input.ts';
import { issueSignIn } from './issue-sign-in.ts';
import {
  readMessage,
  writeMessage,
  type Challenge,
  type Purpose,
  type WalletMessage,
} from './message.ts';
import { requireSignature } from './signature.ts';

/** With where it came from, by which Postgres rations new wallets. */
type SignedMessage = WalletMessage & { caller: string | null; visitor: string | null };

declare global {
  interface CallShapes {
    issue_wallet_challenge: { result: Challenge };
    accept_wallet_signature: { message: Omit<SignedMessage, 'chainId'> };
    sign_in_wallet: { message: Omit<SignedMessage, 'chainId'>; result: string };
    sign_in_address: { result: string };
  }
}

function withStatus(error: Error): Error {
  const isRationed = error instanceof Rejection && error.code === 'too_many_sign_ins';
  return isRationed ? new HttpError(429, error.code, m.rejected_too_many_sign_ins()) : error;
}

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const site = (): URL => new URL(requireSetting(env, 'BREN_SITE_URL'));

  async function signedMessage(c: Context, purpose: Purpose): Promise<SignedMessage> {
    const signed = await readInput(c, signedInput);
    const message = readMessage(signed.message, site(), purpose);
    await requireSignature(env, message, signed);
    const [caller, visitor] = networkAddresses(c);
    return { ...message, caller, visitor };
  }

  return new Hono()
    .onError((error, c) => answerError(withStatus(error), c))
    .notFound(answerNotFound)
    .use(limitBody)
    .post('/auth/wallet/challenge', async (c) => {
      const signer = await readInput(c, challengeInput);
      const challenge = await database.call(
        'issue_wallet_challenge',
        signer.address,
        signer.linksTo,
      );
      return c.json({ message: writeMessage(site(), signer, challenge) });
    })
    .post('/auth/wallet/sign-in', async (c) => {
      const email = await database.call('sign_in_wallet', await signedMessage(c, 'sign-in'));
      return c.json(await issueSignIn(env, email));
    })
    .post('/auth/farcaster/sign-in', async (c) => {
      const fid = await verifyQuickAuth(env, c.req.header('authorization'));
      // So that a newcomer's first page has their name and allowance.
      await checkedViewer(database, env, fid);
      const email = await database.call('sign_in_address', 'farcaster', String(fid));
      return c.json(await issueSignIn(env, email));
    })
    .post('/auth/wallet/link', async (c) => {
      // This is the wallet's half. The member's is to call `link_wallet` with the nonce.
      const message = await signedMessage(c, 'link');
      await database.call('accept_wallet_signature', message);
      return c.json({ nonce: message.nonce });
    });
}
