import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { hasCode } from './errors.ts';
import { LOOPBACK } from './loopback.ts';

export async function isPortFree(port: number): Promise<boolean> {
  const probe = createServer((socket) => socket.destroy()).listen(port, LOOPBACK);
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (hasCode(error, 'EADDRINUSE')) return false;
    throw error;
  }
  await once(probe.close(), 'close');
  return true;
}

/**
 * The first of `count` free ports in a row, for programs that cannot listen on port 0. They lie
 * below the range from which the system numbers outgoing connections, so they stay free.
 */
export async function findFreePorts(count = 1): Promise<number> {
  for (let tries = 0; tries < 100; tries++) {
    const first = randomInt(12_000, 32_000);
    const ports = Array.from({ length: count }, (_, offset) => first + offset);
    if ((await Promise.all(ports.map(isPortFree))).every(Boolean)) return first;
  }
  throw new Error(`Found no ${count} free ports in a row.`);
}
