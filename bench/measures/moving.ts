import { execFile } from 'node:child_process';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { withSql } from '#cli/database/connect.ts';
import { ROOT } from '#cli/lib/paths.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { millisecondsOf, show, type Figure } from '../figures.ts';
import type { Rig } from '../rig.ts';

const USERS = 5000;
const TIPS = 100_000;
const EVENTS = 10_000;

async function fillLegacy(url: string): Promise<void> {
  await withSql(url, async (sql) => {
    await sql.file(join(ROOT, 'tests/moving-in/legacy.sql'));
    await sql.unsafe(`
      insert into "User" (id, fid) select n, n from generate_series(1, ${USERS}) as n;
      insert into "Transaction" (id, "fromUserId", "toUserId", amount, platform, "castHash", "createdAt")
      select n, 1 + n % ${USERS}, 1 + (n + 1 + n / ${USERS}) % ${USERS}, 1 + n % 20, 'FARCASTER',
        '0x' || md5(n::text), now() - interval '364 days' * n / ${TIPS}
      from generate_series(1, ${TIPS}) as n;
      insert into "PointEvent" (id, "userId", event, points, platform, "createdAt")
      select n, 1 + n % ${USERS}, 'CARD_TRX', 10, 'ONBOARD', now() - interval '364 days' * n / ${EVENTS}
      from generate_series(1, ${EVENTS}) as n;
      analyze`);
  });
}

/** The command fails if its audit does. */
async function timeCommand(measure: string, dbUrl: string, ...args: string[]): Promise<Figure> {
  const command = [join(ROOT, 'cli/main.ts'), ...args, '--db-url', dbUrl];
  const ms = await millisecondsOf(() => promisify(execFile)(process.execPath, command));
  return { measure, detail: '', result: ms / 1000, unit: ' s' };
}

/** Imports a sample legacy Bren, exports the result and restores it. */
export async function moving(parts: Parts, rig: Rig): Promise<Figure[]> {
  const folder = await mkdtemp(join(tmpdir(), 'bren-bench-'));
  await parts.add({ stop: () => rm(folder, { recursive: true }) });
  const file = join(folder, 'export.jsonl.gz');
  const source = await rig.blankDatabase('legacy');
  await fillLegacy(source);
  const [first, second] = [await rig.installation('imported'), await rig.installation('restored')];

  const sample = `${show(TIPS)} tips, ${show(EVENTS)} partner events and ${show(USERS)} users`;
  const imported = await timeCommand(`Importing ${sample}`, first, 'import', source);
  const exported = await timeCommand('Exporting them', first, 'export', file);
  exported.detail = `${show((await stat(file)).size / 1e6)} MB`;
  return [imported, exported, await timeCommand('Restoring them', second, 'restore', file)];
}
