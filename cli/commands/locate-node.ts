import type { DatabaseChoice } from './locate-database.ts';
import { DEPLOY_ENV_FILE } from '../deploy/settings.ts';
import { readEnv } from '../lib/env.ts';
import { readStatus } from '../lib/status.ts';

export interface NodeChoice extends DatabaseChoice {
  rpcUrl?: string;
}

/** The local stack's node says nothing about a database that lies elsewhere. */
export async function locateNode({
  dbUrl,
  live,
  local,
  rpcUrl,
}: NodeChoice): Promise<string | undefined> {
  if (live) return rpcUrl ?? readEnv(DEPLOY_ENV_FILE).BREN_RPC_URL;
  if (rpcUrl || (dbUrl && !local)) return rpcUrl;
  return (await readStatus()).rpcUrl ?? readEnv().BREN_RPC_URL;
}
