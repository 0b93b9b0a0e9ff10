import type { Address } from 'viem';
import { createSiweMessage, parseSiweMessage } from 'viem/siwe';
import { HttpError } from '#shared/http/errors.ts';

/** A nonce, as `bren.issue_wallet_challenge` gives it. */
export interface Challenge {
  nonce: string;
  issuedAt: string;
  expiresAt: string;
}

export interface Signer {
  address: Address;
  chainId: number;
  /** The public id of the member that the wallet is to be linked to. Null for a sign-in. */
  linksTo: string | null;
}

/** What a message says. Its nonce and times are left to Postgres, which has the only clock. */
export interface WalletMessage extends Signer {
  nonce: string;
  issuedAt: string;
  expirationTime: string | null;
  notBefore: string | null;
}

export type Purpose = 'sign-in' | 'link';

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/;

function statementFor(linksTo: string | null): string {
  return linksTo
    ? `Link this wallet to member ${linksTo}. Their points and sign-ins become one.`
    : 'Sign in. This costs nothing and sends no transaction.';
}

export function writeMessage(site: URL, signer: Signer, challenge: Challenge): string {
  return createSiweMessage({
    version: '1',
    domain: site.host,
    uri: site.origin,
    address: signer.address,
    chainId: signer.chainId,
    statement: statementFor(signer.linksTo),
    nonce: challenge.nonce,
    issuedAt: new Date(challenge.issuedAt),
    expirationTime: new Date(challenge.expiresAt),
  });
}

/** Reads an EIP-4361 message, and refuses one that is for another site or another purpose. */
export function readMessage(text: string, site: URL, purpose: Purpose): WalletMessage {
  const message = parseSiweMessage(text);
  const { address, chainId, nonce, issuedAt, scheme, uri = '', statement = '' } = message;
  if (!address || chainId === undefined || !nonce || !issuedAt || message.version !== '1') {
    throw new HttpError(400, 'bad_message', 'message is not a Sign-In with Ethereum message.');
  }
  if (message.domain !== site.host || (scheme && `${scheme}:` !== site.protocol)) {
    throw new HttpError(400, 'wrong_domain', `This message is not for ${site.host}.`);
  }
  if (!URL.canParse(uri) || new URL(uri).origin !== site.origin) {
    throw new HttpError(400, 'wrong_uri', `This message's URI is not on ${site.origin}.`);
  }

  const linksTo = UUID.exec(statement)?.[0] ?? null;
  if (statement !== statementFor(linksTo) || purpose !== (linksTo ? 'link' : 'sign-in')) {
    throw new HttpError(400, 'wrong_purpose', `This message does not ask for a ${purpose}.`);
  }
  return {
    address,
    chainId,
    linksTo,
    nonce,
    issuedAt: readTime(issuedAt),
    expirationTime: message.expirationTime ? readTime(message.expirationTime) : null,
    notBefore: message.notBefore ? readTime(message.notBefore) : null,
  };
}

function readTime(time: Date): string {
  const year = time.getUTCFullYear();
  if (year >= 1 && year <= 9999) return time.toISOString();
  throw new HttpError(400, 'bad_message', 'A time in the message is not an RFC 3339 time.');
}
