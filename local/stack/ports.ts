import { CliError } from '#cli/lib/errors.ts';

const DEFAULT_PORT = 54321;
export const PORTS_RESERVED = 20;
/** How far above BREN_PORT each part listens. */
const PORT_OFFSETS = {
  api: 0,
  site: 1,
  db: 2,
  telegram: 3,
  slack: 4,
  innerSite: 5,
  chain: 10,
  farcaster: 11,
};

export type Ports = typeof PORT_OFFSETS;

export function portsOf(env: Record<string, string>): Ports {
  const first = Number(env.BREN_PORT ?? DEFAULT_PORT);
  const highest = 65536 - PORTS_RESERVED;
  if (!Number.isInteger(first) || first < 1024 || first > highest) {
    throw new CliError(`BREN_PORT must be from 1024 to ${highest}, not "${env.BREN_PORT}".`);
  }
  const entries = Object.entries(PORT_OFFSETS).map(([part, offset]) => [part, first + offset]);
  return Object.fromEntries(entries) as Ports;
}
