import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platform-names.generated.ts';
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
  /** Links to a platform that a stand-in plays lead here. */
  playgroundUrl?: string;
  log: Log;
}

export interface Platforms {
  standIns: StandIns;
  functionEnv: Env;
  /** For the functions and the site: where links to each platform's own app lead. */
  linkEnv: Env;
  /** Runs each platform's `whenReady`. */
  whenReady: (dbUrl: string) => Promise<void>;
}

export async function startPlatforms(
  parts: Parts,
  apiUrl: string,
  { env = {}, ports, secrets, playgroundUrl, log }: PlatformOptions,
): Promise<Platforms> {
  const started: (Started<StandIn> & { name: ChatPlatform })[] = [];
  for (const name of CHAT_PLATFORMS) {
    const platform: LocalPlatform = LOCAL_PLATFORMS[name];
    const place = { port: ports[name] ?? 0, webhookUrl: functionUrl(apiUrl, name) };
    started.push({ name, ...(await platform.start(parts, { ...place, env, secrets, log })) });
  }
  const linkEnv: Env = {};
  for (const { name, standIn } of started) {
    const { linkVariable }: PlatformDefinition = DEFINITIONS[name];
    if (!linkVariable) continue;
    const url = standIn && playgroundUrl ? `${playgroundUrl}/open/${name}` : env[linkVariable];
    if (url) linkEnv[linkVariable] = url;
  }
  return {
    linkEnv,
    standIns: Object.fromEntries(started.map(({ name, standIn }) => [name, standIn])) as StandIns,
    functionEnv: Object.fromEntries(
      started.flatMap(({ functionEnv }) => Object.entries(functionEnv)),
    ),
    async whenReady(dbUrl) {
      for (const { whenReady } of started) await whenReady?.(dbUrl);
    },
  };
}
