import { randomUUID } from 'node:crypto';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { randomSecret } from '#local/lib/random-secret.ts';
import type { LocalPlatform } from '#local/platform/local-platform.ts';
import { benchmark } from './benchmark.ts';
import { farcasterRoom } from './rooms.ts';
import { sample } from './sample.ts';
import { type FarcasterStandIn, startFarcasterStandIn } from './stand-in/stand-in.ts';

const SECRETS = {
  NEYNAR_API_KEY: randomSecret,
  NEYNAR_WEBHOOK_SECRET: randomSecret,
  SIGNER_UUID: (): string => randomUUID(),
  STACK_API_KEY: randomSecret,
};

/** What an operator may set for Neynar, the hub, Stack and other chains. */
const PASSED_ON =
  /^(NEYNAR_API_|FARCASTER_(HUB|AUTH|CLIENT)_|STACK_|DECENT_|IPFS_GATEWAY_URL$|BREN_RPC_URL_\d+$)/;

export const local: LocalPlatform<keyof typeof SECRETS, FarcasterStandIn> = {
  portOffset: 11,
  secrets: SECRETS,
  // One server plays each service that has no key, so it runs even beside the real Neynar.
  async start(parts, { env, secrets, port, webhookUrl }) {
    const { NEYNAR_API_KEY, NEYNAR_WEBHOOK_SECRET, SIGNER_UUID, STACK_API_KEY } = secrets;
    const standIn = await parts.add(
      startFarcasterStandIn({
        port,
        neynarKey: NEYNAR_API_KEY,
        signerUuid: SIGNER_UUID,
        stackKey: STACK_API_KEY,
        webhook: { url: webhookUrl, secret: NEYNAR_WEBHOOK_SECRET },
      }),
    );
    const { url } = standIn;
    const playsNeynar = !env.NEYNAR_API_KEY;
    const functionEnv = {
      NEYNAR_API_KEY,
      NEYNAR_WEBHOOK_SECRET,
      SIGNER_UUID,
      STACK_API_KEY,
      ...(playsNeynar && {
        ...local.standInEnv(url),
        FARCASTER_AUTH_URL: standIn.quickAuth.origin,
        FARCASTER_CLIENT_URL: url,
        FARCASTER_HUB_URL: url,
        FARCASTER_HUB_API_KEY: NEYNAR_API_KEY,
      }),
      ...(!env.STACK_API_KEY && { STACK_API_URL: url, STACK_POINT_SYSTEM_ID: '1' }),
      ...Object.fromEntries(Object.entries(env).filter(([name]) => PASSED_ON.test(name))),
    };
    return {
      standIn: playsNeynar ? standIn : undefined,
      functionEnv,
      whenReady: (dbUrl) => turnOnButtons(dbUrl, 'farcaster'),
    };
  },
  standInEnv: (url) => ({ NEYNAR_API_URL: url }),
  rooms: (standIn) => [farcasterRoom(standIn)],
  sample,
  benchmark,
};
