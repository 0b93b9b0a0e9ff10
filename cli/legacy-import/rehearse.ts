import { join } from 'node:path';
import { exportCommunity } from '../backup/export.ts';
import { withScratchCopy } from '../backup/scratch-copy.ts';
import { withScratchFolder } from '../lib/files.ts';
import { importLegacy, type ImportOptions } from './import.ts';
import type { Report } from './report.ts';
import { withSource } from './source.ts';

/** The real import, into a throwaway copy. Rolling one back in place would pause tips throughout. */
export async function rehearseImport(dbUrl: string, options: ImportOptions): Promise<Report> {
  // A wrong address should not cost the time that the copy takes.
  await withSource(options.sourceUrl, async () => {});
  return withScratchFolder(async (folder) => {
    const path = join(folder, 'community.gz');
    await exportCommunity(dbUrl, path);
    return withScratchCopy(path, (copyUrl) => importLegacy(copyUrl, options));
  });
}
