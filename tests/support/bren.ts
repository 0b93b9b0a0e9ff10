import type { Sql } from 'postgres';
import { bundleFunctions } from '#cli/build/functions.ts';
import { connect } from '#cli/database/connect.ts';
import type { EdgeFunction } from '#local/functions/host.ts';
import { Parts } from '#cli/lib/parts.ts';
import type { StandIns } from '#local/stack/platforms.ts';
import type { Services } from '#local/stack/services.ts';
import type { Mailbox } from '#local/stand-ins/supabase/mailbox.ts';
import type { TestChain } from './chain.ts';
import { createDatabase } from './database.ts';

export interface BrenOptions {
  /** Starts anvil with the token deployed and configured, and the faucet funded. */
  chain?: boolean;
  /** Laid over the functions' environment. Undefined unsets a variable. */
  env?: Record<string, string | undefined>;
  /** A database that already has Bren's SQL, in place of a fresh one. It is not dropped. */
  dbUrl?: string;
  /** Bundles to serve in place of those in dist/. */
  functions?: EdgeFunction[];
}

/** Every platform is played by its stand-in, such as `bren.slack`. */
type Played = { [Name in keyof StandIns]: NonNullable<StandIns[Name]> };

export interface Bren extends Played {
  sql: Sql;
  dbUrl: string;
  apiUrl: string;
  siteUrl: string;
  publishableKey: string;
  secretKey: string;
  webhookSecret: string;
  slackSigningSecret: string;
  mailbox: Mailbox;
  /** Only there when asked for. */
  chain: TestChain;
  /** Every line that the functions and services have logged. */
  logs: string[];
  stop: () => Promise<void>;
}

let bundling: Promise<unknown> | undefined;

/** The real gateway and bundles over a fresh database. No timer runs: call bren.run_job yourself. */
export async function startBren(options: BrenOptions = {}): Promise<Bren> {
  const parts = new Parts();
  try {
    // Here, so that a test of the database alone waits for none of this.
    const [{ completeSecrets }, { startServices }] = await Promise.all([
      import('#local/stack/secrets.ts'),
      import('#local/stack/services.ts'),
      (bundling ??= bundleFunctions()),
    ]);
    const dbUrl = options.dbUrl ?? (await freshDatabase(parts));
    const sql = connect(dbUrl, 20);
    await parts.add({ stop: () => sql.end({ timeout: 5 }) });

    const secrets = completeSecrets(options.env ?? {});
    const siteUrl = options.env?.BREN_SITE_URL ?? 'https://bren.example';
    // Imported late, so that tests with no chain do not load viem.
    const chain = options.chain
      ? await (await import('./chain.ts')).startChain(parts, sql, secrets.BREN_FAUCET_PRIVATE_KEY)
      : undefined;
    const logs: string[] = [];
    const services = await startServices(parts, {
      dbUrl,
      siteUrl,
      secrets,
      ports: {},
      chain,
      functions: options.functions,
      functionEnv: options.env,
      log(line) {
        logs.push(line);
        console.log(line);
      },
    });
    return {
      ...(services as Services & Played),
      sql,
      dbUrl,
      siteUrl,
      publishableKey: secrets.BREN_PUBLISHABLE_KEY,
      secretKey: secrets.BREN_SECRET_KEY,
      webhookSecret: secrets.TELEGRAM_WEBHOOK_SECRET,
      slackSigningSecret: secrets.SLACK_SIGNING_SECRET,
      chain: chain!,
      logs,
      stop: () => parts.stop(),
    };
  } catch (error) {
    await parts.stop();
    throw error;
  }
}

async function freshDatabase(parts: Parts): Promise<string> {
  const { url, drop } = await createDatabase();
  await parts.add({ stop: drop });
  return url;
}
