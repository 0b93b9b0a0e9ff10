// A screen as the `frames` function gives it to the Mini App. Each target is a path on the site.

/** In `Accept`, it asks for a screen in this form. */
export const APP_VIEW_TYPE = 'application/vnd.bren.view+json';

export type AppButton = { label: string } & (
  | /** `route` is there when the press only opens another screen, afresh. */
    { kind: 'post'; target: string; route?: string }
  | { kind: 'link'; url: string }
  | { kind: 'tx'; target: string; after: string }
  /** A CAIP-19 id. */
  | { kind: 'token'; token: string }
);

export interface AppView {
  title: string;
  text?: string;
  picture?: { url: string; isSquare?: boolean };
  input?: { label: string; options?: string[] };
  buttons: AppButton[];
  problem?: string;
}

export interface AppTransaction {
  chainId: number;
  to: `0x${string}`;
  data?: `0x${string}`;
  /** In wei, as hex. */
  value?: `0x${string}`;
}

export type AppAnswer = { view: AppView } | { location: string } | { transaction: AppTransaction };

/** The answer to a GET: the screen as anybody sees it, and what the page needs to start. */
export interface AppOpening {
  view: AppView;
  embed: object;
  quickAuthOrigin: string;
}

export interface AppPress {
  /** A new UUID for each press. */
  id: string;
  input?: string;
  cast?: { hash: string; authorFid: number };
  address?: string;
  transactionId?: string;
}
