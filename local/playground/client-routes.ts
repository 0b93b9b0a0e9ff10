import type { Context, Hono } from 'hono';
import type { Address } from 'viem';
import * as z from 'zod';
import { fidOf } from '#platforms/farcaster/local/sample.ts';
import { signInWithFarcaster } from '#platforms/farcaster/local/stand-in/quick-auth.ts';
import type { ScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { frameAction } from '#platforms/farcaster/local/stand-in/signing-routes.ts';
import type { FarcasterStandIn } from '#platforms/farcaster/local/stand-in/stand-in.ts';
import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';
import type { AnvilClient } from '../chain/anvil.ts';
import { ImpossibleAct, peopleApp, readAct } from '../stand-ins/people-http.ts';
import { personOf } from './scene.ts';
import { answerAsWallet, walletCall } from './wallet.ts';

export interface FarcasterClient {
  standIn: FarcasterStandIn;
  screens: ScreenClient;
  /** Absent when the chain is not the local one. */
  chain: AnvilClient | undefined;
}

/** What a Farcaster client does for a screen or the Mini App. assets/client.js calls these. */
export function clientRoutes({ standIn, screens, chain }: FarcasterClient, siteUrl: string): Hono {
  const fidIn = (c: Context): number => fidOf(personOf(c.req.query('as')));
  return peopleApp()
    .post('/sign', async (c) => c.json(await screens.sign(await readAct(c.req, frameAction))))
    .post('/quick-auth', async (c) => {
      const { nonce } = await readAct(c.req, z.object({ nonce: z.string().regex(/^\w{8,}$/) }));
      return c.json(await signInWithFarcaster(fidIn(c), siteUrl + APP_PATH, nonce));
    })
    .post('/notifications', async (c) => {
      await readAct(c.req, z.object({}));
      const { notificationDetails } = standIn.notifications.enable(
        fidIn(c),
        new URL(siteUrl).hostname,
      );
      return c.json({ notificationDetails });
    })
    .post('/wallet', async (c) => {
      const call = await readAct(c.req, walletCall);
      const [address] = standIn.describe({ fid: fidIn(c) }).addresses;
      if (!chain || !address)
        throw new ImpossibleAct('Sample people have a wallet on the local chain only.');
      return c.json({ result: await answerAsWallet(chain, address as Address, call) });
    });
}
