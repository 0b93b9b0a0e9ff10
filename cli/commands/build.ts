import { relative } from 'node:path';
import { Command } from 'commander';
import { bundleFunctions } from '../functions/bundle.ts';

export const build = new Command('build')
  .description('bundle each edge function into dist/functions')
  .action(async () => {
    for (const { path, bytes } of await bundleFunctions()) {
      console.log(`${relative('.', path)}  ${Math.ceil(bytes / 1000)} kB`);
    }
  });
