import { relative } from 'node:path';
import { Command } from 'commander';
import { RELEASE_DIR, writeRelease } from '../build/release.ts';

export const build = new Command('build')
  .description('put the functions, the migrations and the site in dist/release')
  .action(async () => {
    for (const { name, bytes } of await writeRelease(RELEASE_DIR, console.log)) {
      console.log(`  ${name.padEnd(12)}${Math.ceil(bytes / 1000)} kB`);
    }
    console.log(`Built ${relative('.', RELEASE_DIR)}.`);
  });
