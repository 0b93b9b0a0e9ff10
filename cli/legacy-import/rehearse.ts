import { join } from 'node:path';
import { exportCommunity } from '../backup/export.ts';
import { withScratchCopy } from '../backup/scratch-copy.ts';
import { withScratchFolder } from '../lib/files.ts';
import { importLegacy, type ImportOptions } from './import.ts';
import type { Report } from './report.ts';
import { withSource } from './source.ts';

/** Runs the real import on a throwaway copy. A dry run in the real database would hold up tips until it rolled back. */
export async function rehearseImport(dbUrl: string, options: ImportOptions): Promise<Report> {
  // Try the source first: copying is slow, and a wrong address should fail at once.
  await withSource(options.sourceUrl, async () => {});
  return withScratchFolder(async (folder) => {
    const path = join(folder, 'community.gz');
    await exportCommunity(dbUrl, path);
    return withScratchCopy(path, (copyUrl) => importLegacy(copyUrl, options));
  });
}
