import * as z from 'zod';
import { requireSetting } from '#shared/lib/environment.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import { CliError } from '#cli/lib/errors.ts';
import type { Env } from '#cli/lib/env.ts';

const castFilter = z.object({
  text: z.string().optional(),
  mentioned_fids: z.array(z.number()).optional(),
});
const webhook = z.object({
  webhook_id: z.string(),
  target_url: z.string(),
  active: z.boolean(),
  deleted_at: z.string().nullish(),
  secrets: z.array(z.object({ value: z.string(), expires_at: z.string().nullish() })),
  subscription: z.object({ filters: z.object({ 'cast.created': castFilter.nullish() }) }).nullish(),
});
const signer = z.object({ status: z.string(), fid: z.number().nullish() });

export type CastFilter = z.infer<typeof castFilter>;
export type NeynarWebhook = z.infer<typeof webhook>;

/** Neynar sends a cast that has either: the symbol ending a word, in any case, or the bot's mention. */
export function castFilterFor(symbol: string, botFid: number): CastFilter {
  return { text: `(?i)${symbol}($|\\PL)`, mentioned_fids: [botFid] };
}

export function hasFilter({ subscription }: NeynarWebhook, wanted: CastFilter): boolean {
  const filter = subscription?.filters['cast.created'];
  return (
    filter?.text === wanted.text && String(filter?.mentioned_fids) === String(wanted.mentioned_fids)
  );
}

/** The webhook's secret. During a rotation it has several, and this is the one that expires last. */
export function secretOf({ secrets }: NeynarWebhook): string {
  const end = (expiry?: string | null): number => (expiry ? Date.parse(expiry) : Number.MAX_VALUE);
  const [latest] = secrets.toSorted((a, b) => end(b.expires_at) - end(a.expires_at));
  if (!latest)
    throw new CliError(
      'Neynar gave the webhook no secret. Delete it in Neynar’s portal, and run setup again.',
    );
  return latest.value;
}

/** The calls that only an operator makes. */
export class NeynarAccount {
  readonly #env: Env;

  constructor(env: Env) {
    this.#env = env;
  }

  /** The account that the bot casts as. */
  async botFid(): Promise<number> {
    const query = new URLSearchParams({ signer_uuid: requireSetting(this.#env, 'SIGNER_UUID') });
    const { status, fid } = signer.parse(await this.#call('GET', `signer/?${query.toString()}`));
    if (status === 'approved' && fid) return fid;
    throw new CliError(
      `SIGNER_UUID is ${status.replaceAll('_', ' ')}, not approved. Approve it from the bot’s account.`,
    );
  }

  async webhookAt(url: string): Promise<NeynarWebhook | undefined> {
    const list = z.object({ webhooks: z.array(webhook) });
    const { webhooks } = list.parse(await this.#call('GET', 'webhook/list/'));
    return webhooks.find((one) => one.target_url === url && !one.deleted_at);
  }

  /** Creates the webhook, or changes the one with this id. */
  async save(url: string, filter: CastFilter, id?: string): Promise<NeynarWebhook> {
    const body = { webhook_id: id, name: 'Bren', url, subscription: { 'cast.created': filter } };
    return z.object({ webhook }).parse(await this.#call(id ? 'PUT' : 'POST', 'webhook/', body))
      .webhook;
  }

  async activate(id: string): Promise<void> {
    await this.#call('PATCH', 'webhook/', { webhook_id: id, active: 'true' });
  }

  async #call(method: string, path: string, body?: object): Promise<unknown> {
    const base = this.#env.NEYNAR_API_URL?.replace(/\/$/, '') ?? 'https://api.neynar.com';
    const key = requireSetting(this.#env, 'NEYNAR_API_KEY');
    const response = await fetch(`${base}/v2/farcaster/${path}`, {
      method,
      headers: { 'x-api-key': key, 'content-type': 'application/json' },
      ...(body && { body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(20_000),
    });
    if (response.status === 401) {
      throw new CliError(
        'Neynar rejected NEYNAR_API_KEY. Copy it from Neynar’s portal, and deploy.',
      );
    }
    if (!response.ok) throw new RefusedCall('Neynar', response, await response.text());
    return response.json();
  }
}
