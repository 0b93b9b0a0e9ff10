// npm runs `prepare` to pack Bren or install it from git, and also after each install in the
// checkout. That last one has no use for a package, and should not wait for it.
import { realpathSync } from 'node:fs';
import { launch, linkNode, pathOf } from './launch.js';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const isForAnother = realpathSync(project) !== realpathSync(pathOf('.'));

if (isForAnother || command === 'pack' || command === 'publish') {
  await import('./install.js');
  if (!process.exitCode) launch('cli/build/package/prebuild.ts');
} else {
  linkNode();
}
