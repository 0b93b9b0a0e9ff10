import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { withSql } from '#cli/database/connect.ts';
import { startPostgres } from '#cli/database/server.ts';
import { seedAffiliates } from '../sample/affiliates.ts';
import { seedCampaigns } from '../sample/campaigns.ts';
import { seedHistory } from '../sample/history.ts';
import { CliError } from '#cli/lib/errors.ts';
import { bundleFunctions } from '#cli/build/functions.ts';
import { startPlayground } from '../playground/start.ts';
import { buildSite } from '#cli/build/site.ts';
import { startSite, type Site, type SiteOptions } from './site.ts';
import { startCron } from '../stand-ins/supabase/cron.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { isPortFree } from '#cli/lib/ports.ts';
import { provideChain } from './chain.ts';
import { appointAdmin, dataDirOf, migrateDatabase, recoverDatabase } from './database.ts';
import { lockHome } from '#cli/lib/lock.ts';
import type { Log, Parts } from '#cli/lib/parts.ts';
import { loadSecrets } from './secrets.ts';
import { startServices, type Services } from './services.ts';
import { homeOf } from '#cli/lib/env.ts';
import { PORTS_RESERVED, portsOf, type Ports } from './ports.ts';
import { publishStatus, withdrawStatus, type Status } from '#cli/lib/status.ts';

export interface Stack {
  home: string;
  status: Status;
  /** Settles with the cause if a part that the stack cannot do without dies. */
  failed: Promise<string>;
  services: Services;
}

/** Where the database and the site come from. `npm run dev` has its own. */
export interface StackSources {
  prepareDatabase: typeof migrateDatabase;
  prepareSite(log: Log): Promise<(options: Omit<SiteOptions, 'build'>) => Promise<Site>>;
}

const AS_DEPLOYED: StackSources = {
  prepareDatabase: migrateDatabase,
  async prepareSite(log) {
    const build = await buildSite(log);
    return (options) => startSite({ ...options, build });
  },
};

/** Starts each part in order. The caller stops `parts`, whether or not this succeeds. */
export async function startStack(
  parts: Parts,
  env: Record<string, string>,
  log: Log,
  sources = AS_DEPLOYED,
): Promise<Stack> {
  const home = homeOf(env);
  const ports = portsOf(env);
  const siteUrl = `http://${LOOPBACK}:${ports.site}`;
  const playgroundUrl = `${siteUrl}/playground`;

  await parts.add(lockHome(home, log));
  await withdrawStatus(home);
  await recoverDatabase(home, log);
  await requireFreePorts(ports);
  const secrets = await loadSecrets(home, env);
  const [serveSite] = await Promise.all([sources.prepareSite(log), bundleFunctions()]);

  const postgres = await parts.add(
    startPostgres({ dataDir: dataDirOf(home), port: ports.db, password: secrets.BREN_DB_PASSWORD }),
  );
  const dbUrl = postgres.url;
  const { isFirstStart } = await sources.prepareDatabase(dbUrl, home, log);
  const isNewSample = isFirstStart && env.BREN_DEMO !== '0' && (await withSql(dbUrl, seedHistory));
  if (env.BREN_ADMIN_EMAIL) await appointAdmin(dbUrl, env.BREN_ADMIN_EMAIL);

  const chainKeys = {
    faucetKey: secrets.BREN_FAUCET_PRIVATE_KEY,
    publisherKey: secrets.BREN_PUBLISHER_PRIVATE_KEY,
  };
  const chain = await provideChain(parts, {
    env,
    home,
    port: ports.chain,
    dbUrl,
    siteUrl,
    ...chainKeys,
    log,
  });

  const services = await startServices(parts, {
    env,
    dbUrl,
    siteUrl,
    playgroundUrl,
    ports,
    secrets,
    log,
    chain,
  });
  await services.wake();
  await parts.add(startCron(dbUrl, log));
  const project = { apiUrl: services.apiUrl, publishableKey: secrets.BREN_PUBLISHABLE_KEY };
  const keys = { ...project, secretKey: secrets.BREN_SECRET_KEY };
  const places = { port: ports.innerSite, url: siteUrl, playgroundUrl, linkEnv: services.linkEnv };
  const site = await parts.add(serveSite({ ...project, ...places, log }));
  const rpcUrl = chain.isLocal ? chain.rpcUrl : undefined;
  const sitePorts = { outer: ports.site, site: ports.innerSite };
  await startPlayground(parts, {
    ...services,
    dbUrl,
    siteUrl,
    keys,
    ports: sitePorts,
    rpcUrl,
    stylesheets: site.stylesheets,
  });
  if (isNewSample && chain.isLocal) await seedAffiliates(keys);
  if (isNewSample) await seedCampaigns(keys);
  await services.connectPlatforms();

  const status: Status = {
    siteUrl,
    ...keys,
    dbUrl,
    rpcUrl,
    ...Object.fromEntries(CHAT_PLATFORMS.map((name) => [`${name}Url`, services[name]?.url])),
  };
  await parts.add(publishStatus(home, status));
  const postgresFailed = postgres.exited.then((lines) => `Postgres stopped:\n${lines}`);
  const failed = Promise.race([postgresFailed, site.failed, chain.failed]);
  return { home, status, failed, services };
}

async function requireFreePorts(ports: Ports): Promise<void> {
  for (const [part, port] of Object.entries(ports)) {
    if (await isPortFree(port)) continue;
    throw new CliError(
      `Port ${port} (${part}) is already in use. Stop the program that has it, ` +
        `or set BREN_PORT to the first of ${PORTS_RESERVED} free ports.`,
    );
  }
}
