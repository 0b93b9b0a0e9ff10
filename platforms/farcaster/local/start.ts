import { functionUrl } from '#cli/lib/function-url.ts';
import { type FarcasterStandIn, startFarcasterStandIn } from './stand-in/stand-in.ts';
import type { Parts } from '#cli/lib/parts.ts';
import type { Secrets } from '#local/stack/secrets.ts';

type Variables = Record<string, string | undefined>;

interface Options {
  farcasterEnv?: Variables;
  ports: { farcaster?: number };
  secrets: Secrets;
}

const PASSED_ON =
  /^(NEYNAR_API_|FARCASTER_(HUB|AUTH|CLIENT)_|STACK_|DECENT_|IPFS_GATEWAY_URL$|BREN_RPC_URL_\d+$)/;

/** What the operator has set for Neynar, the hub, Stack and other chains. */
export function farcasterEnvOf(env: Record<string, string>): Variables {
  return Object.fromEntries(Object.entries(env).filter(([name]) => PASSED_ON.test(name)));
}

/** Gives the variables that lead the functions to each service. One with no key is played locally. */
export async function startFarcaster(
  parts: Parts,
  apiUrl: string,
  { farcasterEnv: given = {}, ports, secrets }: Options,
): Promise<{ standIn?: FarcasterStandIn; env: Variables }> {
  const { NEYNAR_API_KEY, NEYNAR_WEBHOOK_SECRET, SIGNER_UUID, STACK_API_KEY } = secrets;
  const standIn = await parts.add(
    startFarcasterStandIn({
      port: ports.farcaster ?? 0,
      neynarKey: NEYNAR_API_KEY,
      signerUuid: SIGNER_UUID,
      stackKey: STACK_API_KEY,
      webhook: { url: functionUrl(apiUrl, 'farcaster'), secret: NEYNAR_WEBHOOK_SECRET },
    }),
  );
  const { url } = standIn;
  const playsNeynar = !given.NEYNAR_API_KEY;
  const env = {
    NEYNAR_API_KEY,
    NEYNAR_WEBHOOK_SECRET,
    SIGNER_UUID,
    STACK_API_KEY,
    ...(playsNeynar && {
      NEYNAR_API_URL: url,
      FARCASTER_AUTH_URL: standIn.quickAuth.origin,
      FARCASTER_CLIENT_URL: url,
      FARCASTER_HUB_URL: url,
      FARCASTER_HUB_API_KEY: NEYNAR_API_KEY,
    }),
    ...(!given.STACK_API_KEY && { STACK_API_URL: url, STACK_POINT_SYSTEM_ID: '1' }),
    ...given,
  };
  return { standIn: playsNeynar ? standIn : undefined, env };
}
