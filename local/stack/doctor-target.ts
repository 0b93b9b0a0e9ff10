import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { ANVIL_CHAIN_ID } from '../chain/anvil.ts';
import { loadSecrets } from './secrets.ts';
import { homeOf, readEnv } from '#cli/lib/env.ts';
import { readStatus } from '#cli/lib/status.ts';
import type { DoctorTarget } from '#cli/doctor/doctor.ts';

/** The running stack, with the stand-ins in the place of the services that they play. */
export async function localTarget(): Promise<DoctorTarget> {
  const given = readEnv();
  const status = await readStatus(homeOf(given));
  const { apiUrl, siteUrl, dbUrl, rpcUrl } = status;
  const standInEnv = CHAT_PLATFORMS.flatMap((name) => {
    const url = status[`${name}Url`];
    return url ? Object.entries(LOCAL_PLATFORMS[name].standInEnv(url)) : [];
  });
  // The stack sets these itself, whatever the environment says.
  const { BREN_DB_URL: _dbUrl, BREN_SITE_URL: _siteUrl, ...settings } = given;
  const env = {
    ...settings,
    ...(await loadSecrets(homeOf(given), given)),
    ...(rpcUrl && { BREN_RPC_URL: rpcUrl, BREN_CHAIN_ID: String(ANVIL_CHAIN_ID) }),
    ...Object.fromEntries(standInEnv),
  };
  return { isLocal: true, apiUrl, siteUrl, dbUrl, env };
}
