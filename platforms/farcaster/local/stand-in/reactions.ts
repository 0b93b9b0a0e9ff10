import { type Context, Hono } from 'hono';
import * as z from 'zod';
import { FARCASTER_EPOCH_SECONDS } from '../../api/hub-client.ts';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';

const fid = z.int().positive();
const hash = z.string().regex(/^0x[0-9a-f]{40}$/);
const isUndone = z.boolean().optional();
const actSchema = z.union([
  z.strictObject({
    type: z.enum(['Like', 'Recast']),
    fid,
    targetFid: fid,
    targetHash: hash,
    isUndone,
  }),
  z.strictObject({ type: z.literal('follow'), fid, targetFid: fid, isUndone }),
]);
type Act = z.infer<typeof actSchema>;

const keyOf = (act: Act): string =>
  [act.type, act.fid, act.targetFid, 'targetHash' in act && act.targetHash].join();

function bodyOf(act: Act): object {
  if (act.type === 'follow') {
    return {
      type: 'MESSAGE_TYPE_LINK_ADD',
      linkBody: { type: 'follow', targetFid: act.targetFid },
    };
  }
  return {
    type: 'MESSAGE_TYPE_REACTION_ADD',
    reactionBody: {
      type: `REACTION_TYPE_${act.type.toUpperCase()}`,
      targetCastId: { fid: act.targetFid, hash: act.targetHash },
    },
  };
}

/** Likes, recasts and follows. As on Snapchain, one that is missing is a 400. */
export class Reactions {
  readonly #madeAt = new Map<string, number>();

  readonly hubRoutes = new Hono()
    .get('/reactionById', (c) =>
      this.#find(c, 'Reaction', {
        type: c.req.query('reaction_type'),
        targetHash: c.req.query('target_hash'),
      }),
    )
    .get('/linkById', (c) => this.#find(c, 'Link', { type: c.req.query('link_type') }));

  readonly peopleRoutes = peopleApp().post('/', async (c) => {
    const act = await readAct(c.req, actSchema);
    this.set(act);
    return c.json(act);
  });

  set(act: Act): void {
    if (act.isUndone) this.#madeAt.delete(keyOf(act));
    else this.#madeAt.set(keyOf(act), Math.floor(Date.now() / 1000) - FARCASTER_EPOCH_SECONDS);
  }

  #find(c: Context, noun: string, rest: object): Response {
    const fids = { fid: Number(c.req.query('fid')), targetFid: Number(c.req.query('target_fid')) };
    const { data: act } = actSchema.safeParse({ ...fids, ...rest });
    const refuse = (detail: string): Response =>
      c.json({ error: `Failed to get ${noun.toLowerCase()}`, error_detail: detail }, 400);
    if (!act) return refuse('A parameter is missing or wrong');
    const timestamp = this.#madeAt.get(keyOf(act));
    if (timestamp === undefined) return refuse(`status: NotFound, message: "${noun} not found"`);
    return c.json({
      data: { fid: act.fid, timestamp, network: 'FARCASTER_NETWORK_MAINNET', ...bodyOf(act) },
    });
  }
}
