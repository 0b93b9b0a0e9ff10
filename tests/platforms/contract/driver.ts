// What the contract needs of a platform. drivers/<platform>.ts exports a `createDriver`.
import type { Bren } from '../../support/index.ts';

export interface Account {
  /** As `bren.identities` has it. */
  id: string;
  /** How a message mentions it. */
  mention: string;
}

/** Somebody who is signed in to the site. */
export interface SignedIn {
  call: (name: string, args?: Record<string, unknown>) => Promise<unknown>;
}

/** A question with buttons, as the sender's client first showed it. */
export interface Asked {
  labels: string[];
  /** Presses the button in this place, even once it is gone. Gives what whoever pressed is then shown. */
  press: (by: Account, place: number) => Promise<string>;
  /** What it has become, and how many buttons that answer it are left. */
  now: () => Promise<{ text: string; buttons: number }>;
}

/** A new public chat, with a sender who has 500 to give and two others whom Bren knows. */
export interface Scene {
  sender: Account;
  ana: Account;
  mei: Account;
  /** The outbox lane of the replies to the sender. */
  lane: string;
  /** The body that the platform would post for a new message from the sender. */
  payload: (text: string) => string;
  /** The same, in reply to somebody new who has this display name and no username. */
  payloadInReplyTo: (name: string, text: string) => Promise<string>;
  /** What the bot has said there, oldest first. */
  replies: () => { text: string; isPublic: boolean }[];
  /** The bot's latest question there. Absent where the bot never asks. */
  lastQuestion?: () => Promise<Asked>;
  /** Does the sender's half of linking their account, and gives the half that is done on the site. */
  startLink: (member: SignedIn) => Promise<(member: SignedIn) => Promise<unknown>>;
}

export interface Driver {
  /** A settled question shows neither the sender's balance nor the reason for a refusal. */
  keepsOutcomesPrivate?: true;
  botMention: string;
  /** The variable that deliveries are checked against, its value, and the code of a 401. */
  secret: { variable: string; value: string; refusal: string };
  /** The headers that prove a body. */
  sign: (body: string, secret: string) => Record<string, string>;
  /** A well-formed delivery of a kind that the platform may invent one day. */
  unknownEvent: string;
  /** Where a reply rides in the webhook's answer: hands that to the stand-in. */
  takeAnswer?: (body: string, answer: object) => void;
  newScene: () => Promise<Scene>;
  /** Makes the platform refuse the next reply, once. A 429 asks for a wait of a second. Not for `takeAnswer`. */
  failNextReply?: (status: 429 | 502) => void;
  /** A reply as a client shows it, and whatever in it would be a mention, a link or formatting. */
  draw: (reply: string) => { text: string; markup: unknown[] };
}

export type CreateDriver = (bren: Bren) => Driver;

/** For a platform whose bot sends a link in private. */
export function openingLinkIn(reply: string) {
  const token = /\/link\/([\w-]+)/.exec(reply)![1];
  return (member: SignedIn) => member.call('link_account', { token });
}
