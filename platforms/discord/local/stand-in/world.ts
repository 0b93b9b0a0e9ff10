// The stand-in's app, servers and messages.
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { type MessageBody, pingsOf, type RegisteredCommand } from './rules.ts';

const DISCORD_EPOCH = 1_420_070_400_000;

export interface User {
  id: string;
  username: string;
  global_name?: string;
  bot?: boolean;
}

export interface Server {
  id: string;
  name: string;
  roles?: { id: string; name: string }[];
  /** Where Discord announces newcomers. By default it is the one channel, which has the server's id. */
  hasSystemChannel?: boolean;
}

export interface Message {
  id: string;
  channel: string;
  author: User;
  content: string;
  /** The one user who sees it. */
  onlyFor?: string;
  replyTo?: string;
  webhookId?: string;
  nonce?: string;
  pings: string[];
}

/** The app and its bot have one id. */
export const STAND_IN_BOT: User = { id: '1000000000000000001', username: 'brenisbot', bot: true };

export class World {
  /** Those that have installed the app. */
  readonly servers = new BoundedMap<string, Server>();
  readonly messages = new BoundedMap<string, Message>();
  /** The users who take no direct messages. */
  readonly closedToBots = new Set<string>();
  commands: RegisteredCommand[] = [];
  /** How far a test has moved the clock. */
  skippedMs = 0;
  #lastId = 0n;

  now(): number {
    return Date.now() + this.skippedMs;
  }

  nextId(): string {
    const first = BigInt(Date.now() - DISCORD_EPOCH) << 22n;
    this.#lastId = first > this.#lastId ? first : this.#lastId + 1n;
    return String(this.#lastId);
  }

  add(fields: Omit<Message, 'id' | 'pings'>, pings: string[] = []): Message {
    const message = { ...fields, id: this.nextId(), pings };
    this.messages.set(message.id, message);
    return message;
  }

  /** `byDefault` is whom it may ping if it does not say. */
  addFromBot(
    place: Pick<Message, 'channel' | 'onlyFor' | 'replyTo'>,
    body: MessageBody,
    byDefault: string[],
  ): Message {
    const { content, nonce } = body;
    return this.add({ ...place, author: STAND_IN_BOT, content, nonce }, pingsOf(body, byDefault));
  }

  /** Oldest first. A direct message's channel has the user's id. */
  transcript(channel: string): Message[] {
    return [...this.messages.values()].filter((message) => message.channel === channel);
  }
}
