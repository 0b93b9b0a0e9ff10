import { withSql } from '#cli/database/connect.ts';
import { projectFunctions, startFunctionHost, type EdgeFunction } from '../functions/host.ts';
import { FUNCTIONS_PREFIX } from '#cli/lib/function-url.ts';
import { createDataApi } from '../stand-ins/supabase/data-api.ts';
import { functionsRoute } from '../stand-ins/supabase/functions-route.ts';
import { startGateway } from '../stand-ins/supabase/gateway.ts';
import { Mailbox } from '../stand-ins/supabase/mailbox.ts';
import { startPgNet } from '../stand-ins/supabase/pg-net.ts';
import { fillVault } from '../stand-ins/supabase/vault.ts';
import type { ChainLink } from './chain.ts';
import type { Parts } from '#cli/lib/parts.ts';
import {
  type PlatformOptions,
  type Platforms,
  type StandIns,
  startPlatforms,
} from './platforms.ts';

export interface ServiceOptions extends PlatformOptions {
  /** A database that Bren's SQL has been applied to. */
  dbUrl: string;
  siteUrl: string;
  /** Without it, payouts wait. */
  chain?: ChainLink;
  /** By default, those in the checkout. */
  functions?: EdgeFunction[];
  /** Laid over what the functions get. Undefined unsets a variable. */
  functionEnv?: Record<string, string | undefined>;
}

export interface Services extends StandIns {
  apiUrl: string;
  mailbox: Mailbox;
  linkEnv: Platforms['linkEnv'];
  /** Lets each platform do what it needs a running stack for, such as polling the real one. */
  connectPlatforms: () => Promise<void>;
  /** Boots everything that would otherwise wait for its first request. */
  wake(): Promise<void>;
  restartFunction: (name: string) => Promise<void>;
  reloadSchema: () => Promise<void>;
}

/** Everything between the database and the outside world. `npm start` and the tests share it. */
export async function startServices(parts: Parts, options: ServiceOptions): Promise<Services> {
  const { dbUrl, siteUrl, ports, secrets, log } = options;
  const keys = {
    jwtSecret: secrets.BREN_JWT_SECRET,
    publishableKey: secrets.BREN_PUBLISHABLE_KEY,
    secretKey: secrets.BREN_SECRET_KEY,
  };

  const gateway = await parts.add(startGateway(ports.api ?? 0));
  const apiUrl = gateway.url;

  const platforms = await startPlatforms(parts, apiUrl, options);

  const mailbox = new Mailbox(log);
  const dataApi = await parts.add(createDataApi({ dbUrl, apiUrl, siteUrl, keys, mailbox }));

  const env = {
    SUPABASE_URL: apiUrl,
    SUPABASE_DB_URL: dbUrl,
    SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: keys.publishableKey }),
    SUPABASE_SECRET_KEYS: JSON.stringify({ default: keys.secretKey }),
    BREN_SITE_URL: siteUrl,
    BREN_SIGNING_SECRET: secrets.BREN_SIGNING_SECRET,
    BREN_RPC_URL: options.chain?.rpcUrl,
    BREN_CHAIN_ID: options.chain?.chainId?.toString(),
    BREN_FAUCET_PRIVATE_KEY: secrets.BREN_FAUCET_PRIVATE_KEY,
    BREN_PUBLISHER_PRIVATE_KEY: secrets.BREN_PUBLISHER_PRIVATE_KEY,
    ...platforms.functionEnv,
    ...platforms.linkEnv,
    ...options.functionEnv,
  };
  const functions = options.functions ?? projectFunctions();
  const host = await parts.add(startFunctionHost({ functions, env, log }));

  gateway.route(FUNCTIONS_PREFIX, functionsRoute(host, keys));
  gateway.route('/rest/v1', dataApi.listener);
  gateway.route('/auth/v1', dataApi.listener);

  const vault = { bren_api_url: apiUrl, bren_secret_key: keys.secretKey };
  await withSql(dbUrl, (sql) => fillVault(sql, vault));
  await parts.add(startPgNet(dbUrl, log));

  return {
    apiUrl,
    mailbox,
    linkEnv: platforms.linkEnv,
    ...platforms.standIns,
    connectPlatforms: () => platforms.whenReady(dbUrl),
    restartFunction: (name) => host.restart(name),
    reloadSchema: dataApi.reloadSchema,
    async wake() {
      await Promise.all([host.wakeAll(), dataApi.wake()]);
    },
  };
}
