import { withSql } from '#cli/database/connect.ts';
import { projectFunctions, startFunctionHost, type EdgeFunction } from '../functions/host.ts';
import { FUNCTIONS_PREFIX, functionUrl } from '#cli/lib/function-url.ts';
import type { FarcasterStandIn } from '#platforms/farcaster/local/stand-in/stand-in.ts';
import type { SlackStandIn } from '#platforms/slack/local/stand-in/stand-in.ts';
import { createDataApi } from '../stand-ins/supabase/data-api.ts';
import { functionsRoute } from '../stand-ins/supabase/functions-route.ts';
import { startGateway } from '../stand-ins/supabase/gateway.ts';
import { Mailbox } from '../stand-ins/supabase/mailbox.ts';
import { startPgNet } from '../stand-ins/supabase/pg-net.ts';
import { fillVault } from '../stand-ins/supabase/vault.ts';
import type { Webhook } from '#platforms/telegram/local/post-update.ts';
import {
  startTelegramStandIn,
  type TelegramStandIn,
} from '#platforms/telegram/local/stand-in/stand-in.ts';
import type { ChainLink } from './chain.ts';
import { startFarcaster } from '#platforms/farcaster/local/start.ts';
import type { Log, Parts } from '#cli/lib/parts.ts';
import type { Secrets } from './secrets.ts';
import type { Ports } from './ports.ts';
import { startSlack } from '#platforms/slack/local/start.ts';

export interface ServiceOptions {
  /** A database that Bren's SQL has been applied to. */
  dbUrl: string;
  siteUrl: string;
  /** A part with no port takes any free one. */
  ports: Partial<Ports>;
  secrets: Secrets;
  log: Log;
  /** Without it, the stand-in plays Telegram. */
  telegramApiUrl?: string;
  /** Without it, the stand-in plays Slack. */
  slackApiUrl?: string;
  /** The stand-in plays each of Neynar, the hub and Stack that this does not lead elsewhere. */
  farcasterEnv?: Record<string, string | undefined>;
  /** Without it, payouts wait. */
  chain?: ChainLink;
  /** By default, those in the checkout. */
  functions?: EdgeFunction[];
  /** Laid over what the functions get. Undefined unsets a variable. */
  functionEnv?: Record<string, string | undefined>;
}

export interface Services {
  apiUrl: string;
  mailbox: Mailbox;
  telegramWebhook: Webhook;
  telegram: TelegramStandIn | undefined;
  slack: SlackStandIn | undefined;
  farcaster: FarcasterStandIn | undefined;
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

  const telegramWebhook = {
    url: functionUrl(apiUrl, 'telegram'),
    secret: secrets.TELEGRAM_WEBHOOK_SECRET,
  };
  const telegram = options.telegramApiUrl
    ? undefined
    : await parts.add(
        startTelegramStandIn({
          port: ports.telegram ?? 0,
          token: secrets.TELEGRAM_BOT_TOKEN,
          webhook: telegramWebhook,
        }),
      );
  const slack = await startSlack(parts, apiUrl, options);
  const farcaster = await startFarcaster(parts, apiUrl, options);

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
    TELEGRAM_BOT_TOKEN: secrets.TELEGRAM_BOT_TOKEN,
    TELEGRAM_WEBHOOK_SECRET: secrets.TELEGRAM_WEBHOOK_SECRET,
    TELEGRAM_API_URL: telegram?.url ?? options.telegramApiUrl,
    ...slack.env,
    ...farcaster.env,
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
    telegramWebhook,
    telegram,
    slack: slack.standIn,
    farcaster: farcaster.standIn,
    restartFunction: (name) => host.restart(name),
    reloadSchema: dataApi.reloadSchema,
    async wake() {
      await Promise.all([host.wakeAll(), dataApi.wake()]);
    },
  };
}
