import { Hono } from 'hono';
import * as z from 'zod';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import { channelUrl, type Network, STAND_IN_FARCASTER_BOT, type StoredCast } from './network.ts';
import { neynarUser } from './neynar-shapes.ts';

/** Whether Neynar makes a long cast by itself is not documented, so this takes only plain ones. */
const PLAIN_CAST_BYTES = 320;

const fid = z
  .string()
  .regex(/^[1-9]\d{0,14}$/)
  .transform(Number);
const list = z.string().transform((text) => text.split(','));
const byFids = z.object({ fids: list.pipe(z.array(fid).max(100)) });
const byAddresses = z.object({ addresses: list.pipe(z.array(z.string()).max(350)) });
const channelQuery = z.object({ id: z.string().min(1), viewer_fid: fid.optional() });
const newCast = z.strictObject({
  signer_uuid: z.string(),
  text: z.string().refine((text) => text.isWellFormed()),
  parent: z
    .string()
    .regex(/^0x[0-9a-f]{40}$/)
    .optional(),
  parent_author_fid: z.int().positive().optional(),
  channel_id: z.string().optional(),
  embeds: z
    .array(z.object({ url: z.url().refine((url) => Buffer.byteLength(url) <= 256) }))
    .max(2)
    .optional(),
  idem: z.string().min(1).optional(),
});

function refuse(status: number, message: string, property?: string): Response {
  return Response.json({ message, property, status }, { status });
}

/** The routes under /v2/farcaster that Bren calls. */
export function neynarApi(network: Network, signerUuid: string): Hono {
  const byIdem = new BoundedMap<string, StoredCast>();

  function publish({ text, parent, idem, ...body }: z.infer<typeof newCast>): StoredCast {
    const parentFid = body.parent_author_fid ?? network.casts.get(parent ?? '')?.authorFid;
    if (parent && !parentFid) throw new ImpossibleAct('The parent cast was not found.');
    const draft = {
      authorFid: STAND_IN_FARCASTER_BOT.fid,
      text,
      parent: parent && parentFid ? { hash: parent, fid: parentFid } : undefined,
      channelId: body.channel_id,
      embedUrls: body.embeds?.map(({ url }) => url),
    };
    const cast = byIdem.get(idem ?? '') ?? network.publish(draft, PLAIN_CAST_BYTES);
    if (idem) byIdem.set(idem, cast);
    return cast;
  }

  return new Hono()
    .post('/cast', async (c) => {
      const body = newCast.parse(await c.req.json());
      if (body.signer_uuid !== signerUuid) return refuse(403, 'The signer is not approved.');
      const { hash, authorFid, text } = publish(body);
      return c.json({ success: true, cast: { hash, author: { fid: authorFid }, text } });
    })
    .get('/user/bulk', (c) =>
      c.json({ users: byFids.parse(c.req.query()).fids.map((one) => neynarUser(network, one)) }),
    )
    .get('/user/bulk-by-address', (c) => {
      const found = byAddresses.parse(c.req.query()).addresses.flatMap((given) => {
        const address = given.toLowerCase();
        const users = [...network.accounts.values()]
          .filter(({ addresses }) => addresses.some((own) => own.toLowerCase() === address))
          .map((account) => neynarUser(network, account.fid));
        return users.length > 0 ? [[address, users] as const] : [];
      });
      return found.length > 0 ? c.json(Object.fromEntries(found)) : refuse(404, 'No users found');
    })
    .get('/channel', (c) => {
      const { id, viewer_fid: viewer } = channelQuery.parse(c.req.query());
      const context = viewer && { following: network.account(viewer).follows.includes(id) };
      return c.json({ channel: { id, url: channelUrl(id), viewer_context: context } });
    })
    .onError((error) => {
      if (error instanceof ImpossibleAct || error instanceof SyntaxError)
        return refuse(400, error.message);
      const [issue] = (error as Partial<z.ZodError>).issues ?? [];
      if (!issue) throw error;
      return refuse(400, issue.message, issue.path.join('.'));
    });
}
