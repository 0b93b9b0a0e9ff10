import type { Environment } from './lib/environment.ts';
import { hexOf } from './lib/hex.ts';

/** Every variable that a function reads, but for those that Supabase sets. */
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
  'FARCASTER_HUB_API_KEY',
  'FARCASTER_AUTH_URL',
  'FARCASTER_CLIENT_URL',
  'FARCASTER_HUB_URL',
  'IPFS_GATEWAY_URL',
  'NEYNAR_API_KEY',
  'NEYNAR_API_URL',
  'NEYNAR_WEBHOOK_SECRET',
  'SIGNER_UUID',
  'SLACK_API_URL',
  'SLACK_BOT_TOKEN',
  'SLACK_SIGNING_SECRET',
  'STACK_ALLOWANCE_POINT_SYSTEM_ID',
  'STACK_API_KEY',
  'STACK_API_URL',
  'STACK_POINT_SYSTEM_ID',
  'TELEGRAM_API_URL',
  'TELEGRAM_BOT_TOKEN',
  'TELEGRAM_WEBHOOK_SECRET',
];

export function isFunctionSetting(name: string): boolean {
  return NAMES.includes(name) || /^BREN_RPC_URL_\d+$/.test(name);
}

/** Those of them that are set. */
export function functionSettingsIn(env: Environment): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).filter(
      (entry): entry is [string, string] => isFunctionSetting(entry[0]) && !!entry[1],
    ),
  );
}

/** Lets two holders of the key see whether they have the same value, without sending it. */
export async function fingerprint(value: string, key: string): Promise<string> {
  const bytes = new TextEncoder().encode(`${key}\n${value}`);
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 8);
  return hexOf(digest);
}
