import type { Hono } from 'hono';
import * as z from 'zod';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';
import type { Keyring } from './keyring.ts';
import { signFrameAction, signJfs } from './signing.ts';

const fid = z.int().positive();
const hex = (bytes: number): z.ZodString =>
  z.string().regex(new RegExp(`^0x[0-9a-fA-F]{${bytes * 2}}$`));
export const frameAction = z.strictObject({
  fid,
  url: z.url(),
  buttonIndex: z.int().min(1).max(4),
  input: z.string().optional(),
  state: z.string().optional(),
  cast: z.strictObject({ hash: hex(20), fid }).optional(),
  address: hex(20).optional(),
  transactionId: hex(32).optional(),
});
const jfs = z.strictObject({ fid, payload: z.record(z.string(), z.unknown()) });
const ownKey = z.strictObject({ fid, key: hex(32) });

/** Signs for a page that presses screens itself. It sends nothing anywhere. */
export function signingRoutes(keyring: Keyring): Hono {
  return peopleApp()
    .post('/frame', async (c) => {
      const action = await readAct(c.req, frameAction);
      return c.json(await signFrameAction(keyring.usualKey(action.fid), action));
    })
    .post('/keys', async (c) => {
      const act = await readAct(c.req, ownKey);
      keyring.list(act.fid, act.key);
      return c.json(act);
    })
    .post('/jfs', async (c) => {
      const act = await readAct(c.req, jfs);
      return c.json(signJfs(keyring.usualKey(act.fid), act.fid, act.payload));
    });
}
