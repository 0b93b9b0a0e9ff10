import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { CliError } from './errors.ts';
import { ROOT } from './paths.ts';
import { packageDir } from './packages.ts';

/** Runs the Supabase CLI with telemetry off, and returns its standard output. */
export function supabaseCli(
  args: string[],
  options: { cwd?: string; env?: Record<string, string> } = {},
): Promise<string> {
  const env = { ...process.env, DO_NOT_TRACK: '1', NO_COLOR: '1', ...options.env };
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      // Otherwise the CLI guesses from the environment whether to answer in JSON.
      [join(packageDir('supabase'), 'dist/supabase.js'), ...args, '--agent=no'],
      { cwd: options.cwd ?? ROOT, env, maxBuffer: 64 * 1024 * 1024 },
      (error, stdout, stderr) => {
        if (error) reject(new CliError(`supabase ${args[0]} failed:\n${stderr}${stdout}`));
        else resolve(stdout);
      },
    ).stdin?.end();
  });
}

/** The CLI insists on TLS unless told otherwise, and a server on loopback has none. */
export function withoutTls(url: string): string {
  return `${url}?sslmode=disable`;
}
