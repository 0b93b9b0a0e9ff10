import { createHmac } from 'node:crypto';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import {
  type Account,
  type AccountChanges,
  type Network,
  STAND_IN_FARCASTER_BOT,
  type StoredCast,
} from './network.ts';
import { castCreatedEvent } from './neynar-shapes.ts';

/** The limit of a long cast. */
const MAX_BYTES = 1024;
const ANSWER_TIMEOUT_MS = 60_000;

export interface Webhook {
  url: string;
  secret: string;
}

export interface Casting {
  from: AccountChanges;
  /** An "@name" is a mention if somebody who has cast, or been described, has that name. */
  text: string;
  parentHash?: string;
  channelId?: string;
  embedUrls?: string[];
  /** False plays a webhook that never arrives. The hub still has the cast. */
  deliver?: boolean;
  /** An ISO time. By default, now. */
  at?: string;
}

export interface TranscriptCast {
  hash: string;
  author: Pick<Account, 'fid' | 'username' | 'displayName'> & { isBot: boolean };
  text: string;
  mentionedFids: number[];
  embedUrls: string[];
  parentHash: string | null;
  at: string;
}

export interface People {
  /** Creates or changes an account. */
  describe(account: AccountChanges): Account;
  /** Resolves once the webhook has answered. Its status is null if it was not reached. */
  cast(casting: Casting): Promise<TranscriptCast & { webhookStatus: number | null }>;
  /** Sends a cast's event, again or at last. */
  deliver(hash: string): Promise<number | null>;
  /** The casts of people and of the bot, oldest first. */
  transcript(): TranscriptCast[];
}

export function signWebhook(body: string | Uint8Array, secret: string): string {
  return createHmac('sha512', secret).update(body).digest('hex');
}

export function createPeople(network: Network, webhook: Webhook): People {
  function find(hash: string): StoredCast {
    const cast = network.casts.get(hash);
    if (!cast) throw new ImpossibleAct('There is no cast with that hash.');
    return cast;
  }

  function shown({
    hash,
    authorFid,
    text,
    mentions,
    parent,
    unixTime,
    embedUrls = [],
  }: StoredCast): TranscriptCast {
    const { fid, username, displayName } = network.account(authorFid);
    return {
      hash,
      author: { fid, username, displayName, isBot: fid === STAND_IN_FARCASTER_BOT.fid },
      text,
      mentionedFids: mentions.map((mention) => mention.fid),
      embedUrls,
      parentHash: parent?.hash ?? null,
      at: new Date(unixTime * 1000).toISOString(),
    };
  }

  async function deliver(hash: string): Promise<number | null> {
    const body = JSON.stringify(castCreatedEvent(network, find(hash)));
    const response = await fetch(webhook.url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'x-neynar-signature': signWebhook(body, webhook.secret),
      },
      body,
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    }).catch(() => undefined);
    await response?.body?.cancel();
    return response?.status ?? null;
  }

  return {
    describe: (account) => network.update(account),
    deliver,
    transcript: () => Array.from(network.casts.values(), shown),
    async cast({ from, text, parentHash, channelId, at, ...options }) {
      const parent = parentHash === undefined ? undefined : find(parentHash);
      const draft = {
        authorFid: network.update(from).fid,
        text,
        embedUrls: options.embedUrls,
        parent: parent && { hash: parent.hash, fid: parent.authorFid },
        channelId: parent ? parent.channelId : channelId,
      };
      const cast = network.publish(draft, MAX_BYTES, at === undefined ? undefined : new Date(at));
      const webhookStatus = options.deliver === false ? null : await deliver(cast.hash);
      return { ...shown(cast), webhookStatus };
    },
  };
}
