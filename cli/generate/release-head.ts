import { execFileSync } from 'node:child_process';
import { CliError } from '../lib/errors.ts';
import { findDrift } from './drift.ts';
import { recordRelease } from './releases.ts';
import type { Project } from './scratch-databases.ts';

/** Lists the checked-out commit as a release. Returns what it did, a line each. */
export async function releaseHead(project: Project): Promise<string[]> {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd: project.migrationsDir, encoding: 'utf8' }).trim();
  const uncommitted = git('status', '--porcelain');
  if (uncommitted) throw new CliError(`A release is a commit. Commit these first:\n${uncommitted}`);
  const drift = await findDrift(project);
  if (drift.length > 0) throw new CliError([...drift, 'Nothing was released.'].join('\n\n'));

  const commit = git('rev-parse', 'HEAD');
  const frozen = await recordRelease(project, commit);
  return [`Listed ${commit} as released.`, ...frozen.map((file) => `${file} is frozen.`)];
}
