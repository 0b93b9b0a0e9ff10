import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platforms/names.generated.ts';
import type { Env } from '#cli/lib/env.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import type { Log, Parts } from '#cli/lib/parts.ts';
import type { LocalPlatform, StandIn, Started } from '../platform/local-platform.ts';
import type { Ports } from './ports.ts';
import type { Secrets } from './secrets.ts';

/** By platform, each with its own type. Undefined where the stack talks to the real one. */
export type StandIns = {
  [Name in ChatPlatform]: Awaited<ReturnType<(typeof LOCAL_PLATFORMS)[Name]['start']>>['standIn'];
};

export interface PlatformOptions {
  /** The operator's settings. A stand-in plays each platform that they have no credentials for. */
  env?: Env;
  /** A part with no port takes any free one. */
  ports: Partial<Ports>;
  secrets: Secrets;
  log: Log;
}

export interface Platforms {
  standIns: StandIns;
  functionEnv: Env;
  /** Runs each platform's `whenReady`. */
  whenReady: (dbUrl: string) => Promise<void>;
}

export async function startPlatforms(
  parts: Parts,
  apiUrl: string,
  { env = {}, ports, secrets, log }: PlatformOptions,
): Promise<Platforms> {
  const started: (Started<StandIn> & { name: ChatPlatform })[] = [];
  for (const name of CHAT_PLATFORMS) {
    const platform: LocalPlatform = LOCAL_PLATFORMS[name];
    const place = { port: ports[name] ?? 0, webhookUrl: functionUrl(apiUrl, name) };
    started.push({ name, ...(await platform.start(parts, { ...place, env, secrets, log })) });
  }
  return {
    standIns: Object.fromEntries(started.map(({ name, standIn }) => [name, standIn])) as StandIns,
    functionEnv: Object.fromEntries(
      started.flatMap(({ functionEnv }) => Object.entries(functionEnv)),
    ),
    async whenReady(dbUrl) {
      for (const { whenReady } of started) await whenReady?.(dbUrl);
    },
  };
}
