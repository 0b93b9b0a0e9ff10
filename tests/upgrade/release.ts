// A release's own code, taken from git history, so that nothing here depends on where it was kept.
import { execFile } from 'node:child_process';
import { mkdir, symlink } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '#cli/lib/paths.ts';

const run = promisify(execFile);
const git = async (...args: string[]) => (await run('git', args, { cwd: ROOT })).stdout;

export type Checkout = Awaited<ReturnType<typeof checkOut>>;

/**
 * Unpacks a commit into a new folder, where it borrows today's packages. Never run its npm scripts
 * or its `bren` command there: they would install its own packages over those.
 */
export async function checkOut(commit: string, root: string) {
  await git('cat-file', '-e', `${commit}^{commit}`).catch(() => {
    throw new Error(`This clone lacks the release ${commit}. Run \`git fetch --unshallow\`.`);
  });
  await mkdir(root);
  await git('archive', `--output=${root}.tar`, commit);
  await run('tar', ['-xf', `${root}.tar`, '-C', root]);
  await symlink(join(ROOT, 'node_modules'), join(root, 'node_modules'));

  /** Calls one of the release's functions, found by its name and loaded by Node itself. */
  async function call(name: string, ...args: unknown[]) {
    const pattern = `^export (async )?function ${name}[(]`;
    const found = await git('grep', '-lE', pattern, commit, '--', '*.ts', ':!tests', ':!bench');
    const [file, ...others] = found.trim().replaceAll(`${commit}:`, '').split('\n');
    if (others.length > 0) throw new Error(`${commit} has more than one ${name}:\n${found}`);
    return createRequire(import.meta.url)(join(root, file!))[name](...args);
  }

  return { root, call };
}
