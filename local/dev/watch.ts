import { globSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#cli/lib/errors.ts';
import type { Log, Part } from '#cli/lib/parts.ts';
import { ROOT } from '#cli/lib/paths.ts';

const POLL_MS = 400;

function fingerprint(pattern: string): string {
  return globSync(pattern, { cwd: ROOT })
    .map((path) => `${path} ${statSync(resolve(ROOT, path), { throwIfNoEntry: false })?.ctimeMs}`)
    .join();
}

/**
 * Calls `reload` at the start and after each change, one call at a time, and logs what it reports.
 * It polls, because `fs.watch` on Linux loses a file that an editor saves by renaming.
 */
export function watchFiles(pattern: string, log: Log, reload: () => Promise<string[]>): Part {
  const stopping = new AbortController();
  const watching = (async () => {
    let seen = '';
    while (!stopping.signal.aborted) {
      const now = fingerprint(pattern);
      if (now !== seen) {
        seen = now;
        const failed = (error: unknown): string[] => [
          `${messageOf(error)}\nThe last version that worked is still running.`,
        ];
        for (const line of await reload().catch(failed)) log(line);
      }
      await sleep(POLL_MS);
    }
  })();
  return {
    stop() {
      stopping.abort();
      return watching;
    },
  };
}
