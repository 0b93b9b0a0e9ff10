import type { Environment } from './lib/environment.ts';
import { hexOf } from './lib/hex.ts';
import { sha256 } from './lib/sha256.ts';
import type { Definitions } from './platforms/definition.ts';

/** Every variable that a function reads, but for the platforms' own and those that Supabase sets. */
const NAMES = [
  'BREN_CHAIN_ID',
  'BREN_DB_URL',
  'BREN_FAUCET_PRIVATE_KEY',
  'BREN_PUBLISHER_PRIVATE_KEY',
  'BREN_RPC_URL',
  'BREN_SIGNING_SECRET',
  'BREN_SITE_URL',
  'DECENT_API_KEY',
  'DECENT_API_URL',
  'DECENT_STATUS_URL',
  'IPFS_GATEWAY_URL',
];

export function isFunctionSetting(name: string, platforms: Definitions): boolean {
  return (
    NAMES.includes(name) ||
    Object.values(platforms).some(({ variables }) => variables.includes(name)) ||
    /^BREN_RPC_URL_\d+$/.test(name)
  );
}

/** Those of them that are set. */
export function functionSettingsIn(
  env: Environment,
  platforms: Definitions,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).filter(
      (entry): entry is [string, string] => isFunctionSetting(entry[0], platforms) && !!entry[1],
    ),
  );
}

/** Lets two holders of the key see whether they have the same value, without sending it. */
export async function fingerprint(value: string, key: string): Promise<string> {
  return hexOf((await sha256(`${key}\n${value}`)).subarray(0, 8));
}
