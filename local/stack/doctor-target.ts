import { ANVIL_CHAIN_ID } from '../chain/anvil.ts';
import { loadSecrets } from './secrets.ts';
import { homeOf, readEnv } from '#cli/lib/env.ts';
import { readStatus } from '#cli/lib/status.ts';
import type { DoctorTarget } from '#cli/doctor/doctor.ts';

/** The running stack, with the stand-ins in the place of the services that they play. */
export async function localTarget(): Promise<DoctorTarget> {
  const given = readEnv();
  const status = await readStatus(homeOf(given));
  const { apiUrl, siteUrl, dbUrl, rpcUrl, telegramUrl, slackUrl, farcasterUrl } = status;
  // The stack sets these itself, whatever the environment says.
  const { BREN_DB_URL: _dbUrl, BREN_SITE_URL: _siteUrl, ...settings } = given;
  const env = {
    ...settings,
    ...(await loadSecrets(homeOf(given), given)),
    ...(rpcUrl && { BREN_RPC_URL: rpcUrl, BREN_CHAIN_ID: String(ANVIL_CHAIN_ID) }),
    ...(telegramUrl && { TELEGRAM_API_URL: telegramUrl }),
    ...(slackUrl && { SLACK_API_URL: `${slackUrl}/api` }),
    ...(farcasterUrl && { NEYNAR_API_URL: farcasterUrl }),
  };
  return { isLocal: true, apiUrl, siteUrl, dbUrl, env };
}
