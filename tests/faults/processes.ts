import { spawnSync } from 'node:child_process';
import { hasCode } from '#cli/lib/errors.ts';

export function childrenOf(parent: number, commandLine = '.') {
  const { stdout, error } = spawnSync('pgrep', ['-P', String(parent), '-f', commandLine]);
  if (error) throw error;
  return String(stdout).split('\n').filter(Boolean).map(Number);
}

export function killAll(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch (error) {
      if (!hasCode(error, 'ESRCH')) throw error;
    }
  }
}

/** Only the functions that this test file started. */
export function killFunctions() {
  killAll(childrenOf(process.pid, 'edge-runtime.js'));
}
