import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { FloodControl } from '#local/stand-ins/flood-control.ts';
import { MANIFEST } from '../../operator/manifest.ts';
import type { Block } from './blocks.ts';

export const STAND_IN_TEAM = 'TBREN';
export const STAND_IN_BOT = { id: 'UBRENBOT', name: 'brenisbot', isBot: true } as const;
export const STAND_IN_BOT_ID = 'BBRENBOT';
export const STAND_IN_APP_ID = 'ABREN';

export interface User {
  id: string;
  name: string;
  isBot?: boolean;
  deactivated?: boolean;
  /** Their own workspace, for a visitor in a shared channel. */
  team?: string;
}

/** Slack's own users, whose profiles say that they are no bots. */
export const SLACKBOT: User = { id: 'USLACKBOT', name: 'Slackbot' };
export const SYSTEM_USERS: readonly User[] = [SLACKBOT, { id: 'USLACK', name: 'Slack' }];

/** An id that starts with D is a direct message with the bot, and with G a private channel. */
export interface Channel {
  id: string;
  name?: string;
}

export interface TranscriptMessage {
  ts: string;
  user: string;
  /** In mrkdwn, as Slack holds it. */
  text: string;
  /** False when the app turned formatting off. */
  mrkdwn?: boolean;
  /** Drawn in the place of `text`. */
  blocks?: Block[];
  threadTs?: string;
  /** An ephemeral message: only this user sees it. */
  onlyFor?: string;
  reactions: { user: string; name: string }[];
}

export class Room {
  readonly id: string;
  name: string;
  botIsMember = true;
  readonly flood = new FloodControl(false);
  readonly messages = new BoundedMap<string, TranscriptMessage>(1000);

  constructor(id: string) {
    this.id = id;
    this.name = `channel-${id.toLowerCase()}`;
  }

  get type(): 'im' | 'group' | 'channel' {
    return this.id.startsWith('D') ? 'im' : this.id.startsWith('G') ? 'group' : 'channel';
  }

  /** Commands and presses keep a private name back. */
  get nameInPayloads(): string {
    return { channel: this.name, group: 'privategroup', im: 'directmessage' }[this.type];
  }
}

/** The id of someone's direct messages with the bot. */
export function directChannel(userId: string): Channel {
  return { id: `D${userId}` };
}

/**
 * The channels and people that the stand-in has heard of. Events can also be posted straight to
 * the bot, so anything it has not heard of is taken to exist and to be ordinary.
 */
export class Workspace {
  readonly rooms = new BoundedMap<string, Room>(1000);
  readonly users = new BoundedMap<string, User>(10_000);
  /** The app's settings, as its owner last saved them. */
  manifest = MANIFEST;
  #microseconds = 0;

  room({ id, name }: Channel): Room {
    const room = this.rooms.get(id) ?? new Room(id);
    room.name = name ?? room.name;
    this.rooms.refresh(id, room);
    return room;
  }

  user(id: string): User {
    if (id === STAND_IN_BOT.id) return STAND_IN_BOT;
    return (
      SYSTEM_USERS.find((user) => user.id === id) ?? this.users.get(id) ?? { id, name: 'Someone' }
    );
  }

  /** Taken from the clock, not a counter: after a restart, a repeated `ts` would look like a redelivery. */
  nextTs(): string {
    this.#microseconds = Math.max(this.#microseconds + 1, Date.now() * 1000);
    return String(this.#microseconds).replace(/\d{6}$/, '.$&');
  }

  post(room: Room, content: Omit<TranscriptMessage, 'ts' | 'reactions'>): TranscriptMessage {
    const message = { ...content, ts: this.nextTs(), reactions: [] };
    room.messages.set(message.ts, message);
    return message;
  }

  /** A user as the Web API and events describe them. */
  profile(id: string): object {
    const { name, isBot = false, deactivated = false, team = STAND_IN_TEAM } = this.user(id);
    return {
      id,
      team_id: team,
      name: name.toLowerCase(),
      profile: { display_name: name, real_name: name },
      is_bot: isBot,
      deleted: deactivated,
    };
  }
}
