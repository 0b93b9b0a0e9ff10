import { randomBytes } from 'node:crypto';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';

export const STAND_IN_FARCASTER_BOT = { fid: 670648, username: 'brenisbot' };
const MAX_MENTIONS = 10;

/** A name of letters, digits and dashes, or an ENS name. */
const MENTION =
  /(?<![\w/@])@([a-z0-9][a-z0-9-]*(?:\.base)?\.eth\b|[a-z0-9]+(?:-+[a-z0-9]+)*)(?!\w)/gi;

/** Somebody on Farcaster. Whatever is left out is as it was, or as for an ordinary person. */
export interface AccountChanges {
  fid: number;
  username?: string;
  displayName?: string;
  addresses?: string[];
  score?: number;
  /** The ids of the channels that they follow. */
  follows?: string[];
}

export type Account = Required<AccountChanges>;

export interface StoredCast {
  hash: string;
  authorFid: number;
  text: string;
  /** Where each "@name" is in `text`, in UTF-16 units. */
  mentions: { fid: number; start: number; end: number }[];
  /** In whole seconds, as the protocol keeps it. */
  unixTime: number;
  parent?: { hash: string; fid: number };
  channelId?: string;
  embedUrls?: string[];
}

export function channelUrl(id: string): string {
  return `https://warpcast.com/~/channel/${id}`;
}

/** The accounts and casts that Neynar and the hub both tell of. */
export class Network {
  readonly accounts = new BoundedMap<number, Account>();
  readonly casts = new BoundedMap<string, StoredCast>();

  constructor() {
    this.update({ ...STAND_IN_FARCASTER_BOT, displayName: 'Bren' });
  }

  /** An ordinary person has one verified address and a middling score, and follows no channel. */
  account(fid: number): Account {
    return (
      this.accounts.get(fid) ?? {
        fid,
        username: `user${fid}`,
        displayName: `Sample ${fid}`,
        addresses: [sampleAddress(`verified ${fid}`)],
        score: 0.5,
        follows: [],
      }
    );
  }

  ownerOf(name: string | undefined): Account | undefined {
    return [...this.accounts.values()].findLast(({ username }) => username === name);
  }

  update(changes: AccountChanges): Account {
    const account = { ...this.account(changes.fid), ...changes };
    this.accounts.refresh(account.fid, account);
    return account;
  }

  /** Like a client, it makes a mention of each "@name" that somebody has. */
  publish(
    draft: Pick<StoredCast, 'authorFid' | 'text' | 'parent' | 'channelId' | 'embedUrls'>,
    maxBytes: number,
    at = new Date(),
  ): StoredCast {
    const mentions = Array.from(draft.text.matchAll(MENTION)).flatMap((match) => {
      const owner = this.ownerOf(match[1]?.toLowerCase());
      return owner
        ? [{ fid: owner.fid, start: match.index, end: match.index + match[0].length }]
        : [];
    });
    if (Buffer.byteLength(draft.text) > maxBytes) {
      throw new ImpossibleAct(`A cast's text is at most ${maxBytes} bytes.`);
    }
    if (mentions.length > MAX_MENTIONS) {
      throw new ImpossibleAct(`A cast has at most ${MAX_MENTIONS} mentions.`);
    }
    const hash = `0x${randomBytes(20).toString('hex')}`;
    const cast = { ...draft, hash, mentions, unixTime: Math.floor(at.getTime() / 1000) };
    this.casts.set(hash, cast);
    return cast;
  }
}
