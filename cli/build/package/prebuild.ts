// Builds all that the installed package cannot build for itself. cli/prepare.js runs it.
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundleFunctions } from '../functions.ts';
import { PREBUILT_DIR } from '../../lib/paths.ts';
import { buildSite } from '../site.ts';
import { bundleCli } from './bundle-cli.ts';
import { NOTICES_FILE, renderNotices } from './notices.ts';

await rm(PREBUILT_DIR, { recursive: true, force: true });
const [site, functions, cliInputs] = await Promise.all([
  // npm prints the package's name on standard output, for scripts to read.
  buildSite(console.error),
  bundleFunctions(),
  bundleCli(join(PREBUILT_DIR, 'cli')),
]);
await cp(site, join(PREBUILT_DIR, 'site'), { recursive: true });
for (const { name, path } of functions) {
  await cp(path, join(PREBUILT_DIR, 'functions', name, 'index.js'));
}
const inputs = [...cliInputs, ...functions.flatMap((bundle) => bundle.inputs)];
await writeFile(join(PREBUILT_DIR, NOTICES_FILE), renderNotices(inputs));
