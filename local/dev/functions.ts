import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundleFunction, bundlePath, functionNames } from '#cli/build/functions.ts';
import type { Services } from '../stack/services.ts';

const hashOf = (name: string): string =>
  createHash('sha256')
    .update(readFileSync(bundlePath(name)))
    .digest('hex');

/** Gives a step that bundles what is stale, and restarts each function whose bundle has changed. */
export function functionReloader({ restartFunction }: Services): () => Promise<string[]> {
  const running = new Map(functionNames().map((name) => [name, hashOf(name)]));
  return async () => {
    // A broken file stops them all, so that the functions never run two versions of shared code.
    const builds = await Promise.allSettled(
      Array.from(running.keys(), (name) => bundleFunction(name)),
    );
    for (const build of builds) if (build.status === 'rejected') throw build.reason;

    const changed = [...running.keys()].filter((name) => hashOf(name) !== running.get(name));
    for (const name of changed) running.set(name, hashOf(name));
    await Promise.all(changed.map(restartFunction));
    const added = functionNames().filter((name) => !running.has(name));
    return [
      ...(changed.length > 0 ? [`Reloaded ${changed.join(', ')}.`] : []),
      ...added.map((name) => `Start again to serve the new function ${name}.`),
    ];
  };
}
