import { join } from 'node:path';
import type { TransactionSql } from 'postgres';
import { withSql } from '../database/connect.ts';
import { appliedMigrations } from '../database/migrations.ts';
import { MIGRATIONS_DIR } from '../lib/paths.ts';
import type { StartProgress } from '../lib/progress.ts';
import { withScratchFolder } from '../lib/files.ts';
import { verifyArchive } from './archive.ts';
import { catchUp, type CaughtUp, type ChainAccess } from './catch-up.ts';
import { exportCommunity } from './export.ts';
import { historyOf, requireSameHistory } from './history.ts';
import { assumeCeilingUsed, doubtEpochs, type Held, hold, NOTHING_HELD } from './hold.ts';
import { loadArchive } from './load.ts';
import { migrateTo, withScratchCopy } from './scratch-copy.ts';

export interface RestoreOptions extends ChainAccess {
  /** The old installation did nothing after the export, so its queues can carry on. */
  resume?: boolean;
  startProgress?: StartProgress;
  migrationsDir?: string;
}

interface Unfinished extends Held, Omit<CaughtUp, 'wasRead' | 'isAllCounted'> {
  /** The ceiling on payouts counts as used up for 24 hours. */
  isCeilingAssumedUsed?: boolean;
}

export interface Restored extends Unfinished {
  exportedAt: string;
  rows: number;
  /** How many migrations the data was taken through. */
  upgrades: number;
}

/** All or nothing. An older export first goes through the later migrations, in a scratch Postgres. */
export async function restoreCommunity(
  dbUrl: string,
  path: string,
  { resume, startProgress, migrationsDir = MIGRATIONS_DIR, ...access }: RestoreOptions = {},
): Promise<Restored> {
  const header = await verifyArchive(path);
  const { migrations, exportedAt, rows } = header;
  const applied = await withSql(dbUrl, appliedMigrations);
  const isComparable = migrations.length > 0 && applied.length > 0;
  if (isComparable) requireSameHistory(path, header, applied);

  // In the restore's own transaction, so that nothing is redeemed or sent before it is done.
  async function finish(sql: TransactionSql): Promise<Unfinished> {
    await doubtEpochs(sql);
    const { wasRead, isAllCounted, doubt, ...found } = await catchUp(sql, access, exportedAt);
    // The operator's word that nothing happened after the export stands unless the chain belies it.
    if (resume && !(wasRead && (doubt || found.strays > 0))) return { ...found, ...NOTHING_HELD };
    const isCeilingAssumedUsed = !isAllCounted && (await assumeCeilingUsed(sql));
    return { ...found, doubt, isCeilingAssumedUsed, ...(await hold(sql, doubt !== undefined)) };
  }
  const load = (file: string): Promise<Unfinished> =>
    loadArchive(dbUrl, file, finish, startProgress);
  const upgradeAndLoad = async (folder: string): Promise<Unfinished> => {
    const upgraded = join(folder, 'upgraded.gz');
    const upgrade = async (url: string): Promise<void> => {
      await migrateTo(url, historyOf(applied), migrationsDir);
      await exportCommunity(url, upgraded);
    };
    await withScratchCopy(path, upgrade, migrationsDir);
    return load(upgraded);
  };

  const upgrades = isComparable ? applied.length - migrations.length : 0;
  const unfinished = await (upgrades > 0 ? withScratchFolder(upgradeAndLoad) : load(path));
  return { exportedAt, rows, upgrades, ...unfinished };
}
