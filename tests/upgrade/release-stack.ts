// The parts of a release's `npm start`, less the site and the timer, each run by the release's code.
import type { Sql } from 'postgres';
import { connect } from '#cli/database/connect.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import type { Checkout } from './release.ts';

const siteUrl = 'https://bren.example';
export const log = (line: string) => console.log(line);

/** A BREN_HOME whose Postgres is running. */
export interface Home {
  folder: string;
  secrets: Record<string, string>;
  dbUrl: string;
  sql: Sql;
}

export async function connectTo(parts: Parts, dbUrl: string) {
  const sql = connect(dbUrl, 4);
  await parts.add({ stop: () => sql.end({ timeout: 5 }) });
  return sql;
}

export async function createHome(parts: Parts, { call }: Checkout, folder: string): Promise<Home> {
  const secrets = await call('loadSecrets', folder, {});
  const { url: dbUrl } = await parts.add(
    call('startPostgres', {
      dataDir: await call('dataDirOf', folder),
      port: await findFreePorts(),
      password: secrets.BREN_DB_PASSWORD,
    }),
  );
  await call('migrateDatabase', dbUrl, folder, log);
  return { folder, secrets, dbUrl, sql: await connectTo(parts, dbUrl) };
}

export function chainOptions({ folder, secrets, dbUrl }: Home) {
  return {
    env: {},
    home: folder,
    port: 0,
    dbUrl,
    siteUrl,
    faucetKey: secrets.BREN_FAUCET_PRIVATE_KEY!,
    publisherKey: secrets.BREN_PUBLISHER_PRIVATE_KEY!,
    log,
  };
}

export type Serving = Awaited<ReturnType<typeof serveBundles>>;

/** The release's bundles, with its stand-ins for the chat services. */
export async function serveBundles(
  parts: Parts,
  { call }: Checkout,
  home: Home,
  chain: { rpcUrl: string },
) {
  await call('bundleFunctions');
  const { dbUrl, secrets } = home;
  const options = { dbUrl, siteUrl, secrets, chain, ports: {}, log };
  const { apiUrl, farcaster } = await call('startServices', parts, options);
  return { ...home, rpcUrl: chain.rpcUrl, apiUrl: apiUrl as string, farcaster };
}
