import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import { CliError } from '#cli/lib/errors.ts';

const DEFAULT_PORT = 54321;
export const PORTS_RESERVED = 20;
/** How far above BREN_PORT each part listens. Each platform says where its stand-in does. */
const OWN_OFFSETS = { api: 0, site: 1, db: 2, innerSite: 5, chain: 10 };

export type Ports = Record<keyof typeof OWN_OFFSETS | ChatPlatform, number>;

export function portsOf(env: Record<string, string>): Ports {
  const first = Number(env.BREN_PORT ?? DEFAULT_PORT);
  const highest = 65536 - PORTS_RESERVED;
  if (!Number.isInteger(first) || first < 1024 || first > highest) {
    throw new CliError(`BREN_PORT must be from 1024 to ${highest}, not "${env.BREN_PORT}".`);
  }
  const offsets = [
    ...Object.entries(OWN_OFFSETS),
    ...Object.entries(LOCAL_PLATFORMS).map(([name, { portOffset }]) => [name, portOffset] as const),
  ];
  return Object.fromEntries(offsets.map(([part, offset]) => [part, first + offset])) as Ports;
}
