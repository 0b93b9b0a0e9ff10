import { Hono } from 'hono';
import * as z from 'zod';

const events = z.array(
  z.strictObject({
    name: z
      .string()
      .min(1)
      .refine((name) => !['transfer', 'redeem'].includes(name), 'is reserved'),
    account: z.string().regex(/^0x[0-9a-f]{40}$/i),
    points: z.int(),
    pointSystemId: z.int().positive(),
    uniqueId: z.string().min(1).optional(),
    timestamp: z.iso.datetime().optional(),
    metadata: z.record(z.string(), z.unknown()).optional(),
  }),
);

/** Stack's event intake. Only the first event with a `uniqueId` counts; without one, each does. */
export class StackApi {
  readonly #counted = new Set<string>();
  readonly #totals = new Map<string, number>();

  readonly routes = new Hono().post('/', async (c) => {
    const parsed = events.safeParse(await c.req.json().catch(() => undefined));
    if (!parsed.success) return c.json({ error: z.prettifyError(parsed.error) }, 400);
    for (const { name, account, points, pointSystemId, uniqueId } of parsed.data) {
      const id = `${pointSystemId} ${name} ${uniqueId ?? crypto.randomUUID()}`;
      if (this.#counted.has(id)) continue;
      this.#counted.add(id);
      this.#totals.set(`${name} ${account.toLowerCase()}`, this.total(name, account) + points);
    }
    return c.json({ success: true });
  });

  /** What an address's events of one name add up to. */
  total(name: string, account: string): number {
    return this.#totals.get(`${name} ${account.toLowerCase()}`) ?? 0;
  }
}
