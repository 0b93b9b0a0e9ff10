import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { expect, test } from 'vitest';

/** The full path of a program on the PATH, or in /usr/sbin, where Debian puts servers. */
export function findProgram(name: string): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/**
 * Whether a Debian package is installed, judged by a program's name or a file's full path. If not,
 * it adds a test that says so, which is skipped on a newcomer's machine and fails in CI.
 *
 *     describe.runIf(hasSystemPackage('chromium', 'chromium'))('in a browser', () => { ... });
 */
export function hasSystemPackage(debianPackage: string, programOrFile: string): boolean {
  if (isAbsolute(programOrFile) ? existsSync(programOrFile) : findProgram(programOrFile)) {
    return true;
  }
  const reason = `${programOrFile} is missing (apt-get install ${debianPackage})`;
  test(`needs ${debianPackage}`, (context) => {
    if (process.env.CI !== 'true') {
      // The default reporter only counts skipped tests.
      process.stderr.write(`Skipping tests in ${context.task.file.name}: ${reason}.\n`);
      context.skip(reason);
    }
    expect.fail(`CI may not skip tests, and ${reason}.`);
  });
  return false;
}
