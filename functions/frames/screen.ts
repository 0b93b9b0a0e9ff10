// What a screen is. Nothing here belongs to one protocol.
import type { Card } from '#shared/cards/card.ts';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Settings } from '#shared/settings.ts';

/** What follows /f/, such as "leaderboard?period=all". */
export type Route = string;

export type Button = { label: string } &
  /** Shows a screen, or runs one of its actions. */
  (
    | { kind: 'post'; to: Route; action?: string }
    /** Leaves for wherever the screen at `to` sends this visitor. */
    | { kind: 'redirect'; to: Route }
    | { kind: 'link'; url: string }
    /** Asks the action for a transaction, and shows `after` once the wallet has sent it. */
    | { kind: 'tx'; to: Route; action: string; after: Route; fallbackUrl?: string }
    /** `token` is "eip155:CHAIN:CONTRACT" or "eip155:CHAIN:CONTRACT:ID". The client does the rest. */
    | { kind: 'mint'; token: string; fallbackUrl?: string }
  );

export interface View<State = unknown> {
  title: string;
  /** A frame shows only the picture, so a card should say it too. */
  text?: string;
  /** By default, a card of the title and the text. */
  picture?: Card | { url: string };
  isSquare?: boolean;
  /** A Snap offers 2 to 6 `options` as a choice. Everywhere else the answer is typed. */
  input?: { label: string; options?: string[] };
  /** Up to four. The first is the main one. */
  buttons: Button[];
  /**
   * The buttons are the answers to one question, and all run one action, which asks `placeChosen`.
   * Each has its place as `?choice=`. In a Snap, the first is chosen to begin with.
   */
  isChoice?: boolean;
  /** Comes back to this screen alone, from this actor alone, for 15 minutes. Readable, not forgeable. */
  state?: State;
  /** What was wrong with a press. A frame stays as it was and shows this; a Snap is drawn with it. */
  problem?: string;
  celebrates?: boolean;
}

export interface Redirect {
  /** An http(s) URL, or a path on the site. */
  location: string;
}

export interface Transaction {
  chainId: number;
  to: `0x${string}`;
  data?: `0x${string}`;
  /** In wei. */
  value?: bigint;
  abi?: readonly unknown[];
}

export interface Services {
  env: Environment;
  database: Database;
  settings: Settings;
}

/** All of it was signed by the actor. With no actor it is all empty. */
export interface Signed {
  actor: { fid: number } | null;
  input: string;
  /** Where the actor says that the screen is. No hub checks that the cast embeds it. */
  cast: { hash: string; authorFid: number } | null;
  /** The wallet connected for a tx button. The actor has not proved that it is theirs. */
  address: `0x${string}` | null;
  /** Sent to a tx button's `after`. Only the chain can say what it did. */
  transactionId: `0x${string}` | null;
  /** In the Mini App, a hub has said who wrote the `cast`, and nobody relays the press. */
  isInApp?: boolean;
}

export interface Visit<State = unknown> extends Services, Signed {
  /** The path after the screen's name. Like the query, anybody can write it. */
  segments: string[];
  query: Record<string, string | undefined>;
  state: State | undefined;
}

export interface Press<State = unknown> extends Visit<State> {
  actor: { fid: number };
  /** Which of the labels of an `isChoice` view the actor chose, if they did so at this very path. */
  placeChosen(labels: string[]): Promise<number | undefined>;
}

type Eventually<Answer> = Answer | Promise<Answer>;

/** The default export of screens/<name>.ts, served at /f/<name>. An `HttpError` is shown as it is. */
export interface Screen<State = unknown> {
  /** Must spend nothing: it answers GETs, visitors with no name, and repeats. */
  show(visit: Visit<State>): Eventually<View<State> | Redirect>;
  /** May spend. Each runs only for a verified press that has never been seen before. */
  actions?: Record<
    string,
    (press: Press<State>) => Eventually<View<State> | { transaction: Transaction }>
  >;
}
