#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fail, launch, pathOf } from './launch.js';

const isCheckout = existsSync(pathOf('cli/main.ts'));
const main = isCheckout ? 'cli/main.ts' : 'dist/package/cli/main.js';

if (isCheckout) await import('./install.js');
if (process.exitCode) process.exit();
if (!existsSync(pathOf(main))) {
  fail(
    'This copy of Bren was not built, because npm did not run its `prepare` script. ' +
      'Install from git without --ignore-scripts, or install the file that `npm pack` makes.',
  );
}
launch(main, process.argv.slice(2));
