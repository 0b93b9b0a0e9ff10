import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CliError } from './errors.ts';
import { ROOT } from './paths.ts';

/** Looks where Node would, but also finds a package that does not export its package.json. */
export function findPackage(name: string, from = ROOT): string | undefined {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(join(candidate, 'package.json'))) return realpathSync(candidate);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

/** The folder of a dependency, hoisted or not. Each further name is a dependency of the last. */
export function packageDir(...names: string[]): string {
  return names.reduce((from, name) => {
    const found = findPackage(name, from);
    if (found) return found;
    throw new CliError(
      `The package ${name} is not installed. Bren runs on Linux with glibc and on macOS, ` +
        'and must be installed with its optional dependencies.',
    );
  }, ROOT);
}
