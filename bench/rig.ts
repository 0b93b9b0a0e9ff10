import type { Sql } from 'postgres';
import { addDatabase, connect } from '#cli/database/connect.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { startPlatforms } from '#local/stack/platforms.ts';
import { completeSecrets, type Secrets } from '#local/stack/secrets.ts';
import { seedCommunity, type Size } from './community.ts';
import { bundleOf, runBundle, type RunningFunction, type Variables } from './function.ts';

export interface Community extends Size {
  url: string;
  sql: Sql;
}

export interface Rig {
  /** The large community's. */
  size: Size;
  seconds: number;
  secrets: Secrets;
  blankDatabase(name: string): Promise<string>;
  /** A database with Bren's tables and nobody in them. */
  installation(name: string): Promise<string>;
  /** Made on first use. Measures that ask for the same name share it. */
  community(name: string, size: Size): Promise<Community>;
  /** What a function needs to work on a database, with every outside service played on loopback. */
  envFor(dbUrl: string): Variables;
  run(name: string, dbUrl: string): Promise<RunningFunction>;
}

/** Commits are durable. The memory is that of a hosted project of 8 GB. */
export const POSTGRES_SETTINGS = {
  fsync: 'on',
  synchronous_commit: 'on',
  full_page_writes: 'on',
  shared_buffers: '2GB',
  max_wal_size: '8GB',
  checkpoint_timeout: '30min',
  random_page_cost: '1.1',
};

export async function startRig(parts: Parts, options: Pick<Rig, 'size' | 'seconds'>): Promise<Rig> {
  const postgres = await parts.add(startScratchPostgres({ settings: POSTGRES_SETTINGS }));
  const secrets = completeSecrets({});
  // Nobody speaks through these stand-ins, so their webhooks are never called.
  const apiUrl = `http://${LOOPBACK}`;
  const platforms = await startPlatforms(parts, apiUrl, { ports: {}, secrets, log: console.error });
  const envFor = (dbUrl: string): Variables => ({
    SUPABASE_DB_URL: dbUrl,
    SUPABASE_SECRET_KEYS: JSON.stringify({ default: secrets.BREN_SECRET_KEY }),
    BREN_SITE_URL: 'https://bren.example',
    BREN_SIGNING_SECRET: secrets.BREN_SIGNING_SECRET,
    ...platforms.functionEnv,
  });

  const blankDatabase = (name: string): Promise<string> => addDatabase(postgres.url, name);

  async function installation(name: string): Promise<string> {
    const url = await blankDatabase(name);
    await prepareLikeSupabase(url);
    await applySchemas(url);
    return url;
  }

  async function create(name: string, size: Size): Promise<Community> {
    console.error(`Making a community of ${size.members} members and ${size.tips} tips...`);
    const url = await installation(name);
    const sql = connect(url);
    await parts.add({ stop: () => sql.end({ timeout: 5 }) });
    await seedCommunity(sql, size);
    return { ...size, url, sql };
  }

  const communities = new Map<string, Community>();
  return {
    ...options,
    secrets,
    blankDatabase,
    installation,
    envFor,
    run: async (name, dbUrl) => runBundle(await bundleOf(name), envFor(dbUrl)),
    async community(name, size) {
      const community = communities.get(name) ?? (await create(name, size));
      communities.set(name, community);
      return community;
    },
  };
}
