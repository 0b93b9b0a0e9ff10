import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Bundle, bundleFunctions } from './functions.ts';
import { NOTICES_FILE, renderNotices } from './package/notices.ts';
import { IS_PACKAGE, PREBUILT_DIR, ROOT, SUPABASE_DIR, WORK_DIR } from '../lib/paths.ts';
import { buildSite } from './site.ts';
import type { Log } from '../lib/parts.ts';

export const RELEASE_DIR = join(WORK_DIR, 'dist/release');

/** Enough for a host that runs `npm start`. There is nothing to install. */
const SITE_MANIFEST = {
  name: 'bren-site',
  private: true,
  type: 'module',
  engines: { node: '>=24' },
  scripts: { start: 'node index.js' },
};

/** Builds all that goes live: a project folder for the Supabase CLI, with the site in `site/`. */
export async function writeRelease(folder: string, log: Log): Promise<Bundle[]> {
  const [site, bundles] = await Promise.all([buildSite(log), bundleFunctions()]);
  const notices = IS_PACKAGE
    ? await readFile(join(PREBUILT_DIR, NOTICES_FILE), 'utf8')
    : renderNotices(bundles.flatMap(({ inputs }) => inputs));

  for (const part of ['supabase/migrations', 'dist', 'site']) {
    await rm(join(folder, part), { recursive: true, force: true });
  }
  for (const name of ['config.toml', 'migrations']) {
    await cp(join(SUPABASE_DIR, name), join(folder, 'supabase', name), { recursive: true });
  }
  for (const { name, path } of bundles) {
    await cp(path, join(folder, 'dist/functions', name, 'index.js'));
  }
  await cp(site, join(folder, 'site'), { recursive: true });
  await writeFile(join(folder, 'site/package.json'), `${JSON.stringify(SITE_MANIFEST, null, 2)}\n`);
  await writeFile(join(folder, 'site', NOTICES_FILE), notices);
  await cp(join(ROOT, 'LICENSE'), join(folder, 'site/LICENSE'));
  return bundles;
}
