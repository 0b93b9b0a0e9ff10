import { readFile } from 'node:fs/promises';
import { bundlePath } from '#cli/build/functions.ts';
import { show, type Figure } from './figures.ts';

const TICKS_PER_SECOND = 100;

/** The whole Deno process at its largest, the runtime's own code included. Only Linux keeps this. */
export async function peakMegabytes(what: string, pid: number, atMost: number): Promise<Figure> {
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '');
  const megabytes = (field: string): number =>
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  return {
    measure: `Peak memory of ${what}`,
    detail: `${show(megabytes('RssFile'))} MB of it Deno's own code`,
    result: megabytes('VmHWM'),
    unit: ' MB',
    target: { atMost },
  };
}

/** The child process in which the local stack runs a function. */
export async function pidInStack(name: string): Promise<number> {
  const read = (path: string): Promise<string> => readFile(`/proc/${path}`, 'utf8').catch(() => '');
  for (const pid of (await read(`self/task/${process.pid}/children`)).split(' ')) {
    if ((await read(`${pid}/cmdline`)).includes(bundlePath(name))) return Number(pid);
  }
  return NaN;
}

/** All that the process has used so far, on all its threads. */
export async function cpuSeconds(what: string, pid: number, atMost: number): Promise<Figure> {
  const stat = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
  const [user, system] = stat.replace(/.*\) /, '').split(' ').slice(11, 13);
  const result = (Number(user) + Number(system)) / TICKS_PER_SECOND;
  return { measure: `CPU of ${what}`, detail: '', result, unit: ' s', target: { atMost } };
}
