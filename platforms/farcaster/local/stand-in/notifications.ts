// Plays a Farcaster client's server: it hands out notification tokens, and takes notifications.
import { Hono } from 'hono';
import * as z from 'zod';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import type { Keyring } from './keyring.ts';
import { type Jfs, signJfs } from './signing.ts';

const GAP_MS = 30_000;
const DAY_MS = 86_400_000;
const MOST_A_DAY = 100;

const request = z.strictObject({
  notificationId: z.string().min(1).max(128),
  title: z.string().min(1).max(32),
  body: z.string().min(1).max(128),
  targetUrl: z.url().max(1024),
  tokens: z.array(z.string()).max(100),
});

export type Notification = Omit<z.infer<typeof request>, 'tokens'> & { token: string; at: number };
type DeliveryResult = 'successfulTokens' | 'invalidTokens' | 'rateLimitedTokens';

export class Notifications {
  /** Added to this client's clock. */
  aheadMs = 0;
  readonly #url: string;
  readonly #keyring: Keyring;
  readonly #grants = new BoundedMap<string, { fid: number; domain: string }>();
  readonly #inboxes = new BoundedMap<number, Notification[]>();

  readonly routes = new Hono().post('/', async (c) => {
    const { data, error } = request.safeParse(await c.req.json().catch(() => undefined));
    if (error) return c.json({ errors: [{ message: z.prettifyError(error) }] }, 400);
    const { tokens, ...content } = data;
    const result: Record<DeliveryResult, string[]> = {
      successfulTokens: [],
      invalidTokens: [],
      rateLimitedTokens: [],
    };
    const at = Date.now() + this.aheadMs;
    for (const token of tokens) result[this.#deliver({ ...content, token, at })].push(token);
    return c.json({ result });
  });

  constructor(url: string, keyring: Keyring) {
    this.#url = url;
    this.#keyring = keyring;
  }

  /** Gives a new token, and the signed event that tells the app's webhook of it. */
  enable(
    fid: number,
    domain: string,
    event = 'notifications_enabled',
  ): { notificationDetails: { url: string; token: string }; signed: Jfs } {
    const notificationDetails = { url: this.#url, token: crypto.randomUUID() };
    this.#grants.set(notificationDetails.token, { fid, domain });
    return { notificationDetails, signed: this.#sign(fid, { event, notificationDetails }) };
  }

  /** Ends the account's tokens, and gives the signed event that says so. */
  disable(fid: number, event = 'notifications_disabled'): Jfs {
    for (const [token, grant] of this.#grants) if (grant.fid === fid) this.#grants.delete(token);
    return this.#sign(fid, { event });
  }

  /** What the account has been shown, oldest first. */
  inbox(fid: number): Notification[] {
    return this.#inboxes.get(fid) ?? [];
  }

  #sign(fid: number, event: object): Jfs {
    return signJfs(this.#keyring.usualKey(fid), fid, event);
  }

  #deliver(notification: Notification): DeliveryResult {
    const { token, at, targetUrl, notificationId } = notification;
    const grant = this.#grants.get(token);
    if (grant?.domain !== new URL(targetUrl).hostname) return 'invalidTokens';
    const today = this.inbox(grant.fid).filter((earlier) => at - earlier.at < DAY_MS);
    if (today.some((earlier) => earlier.notificationId === notificationId))
      return 'successfulTokens';
    const own = today.filter((earlier) => earlier.token === token);
    if (own.length >= MOST_A_DAY || own.some((earlier) => at - earlier.at < GAP_MS))
      return 'rateLimitedTokens';
    this.#inboxes.refresh(grant.fid, [...today, notification]);
    return 'successfulTokens';
  }
}
