import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { CliError } from '#cli/lib/errors.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { ROOT } from '#cli/lib/paths.ts';
import type { Site, SiteOptions } from '../stack/site.ts';

/** Serves the site from its sources, in a process that sees only the site's own environment. */
export async function startViteSite(options: Omit<SiteOptions, 'build'>): Promise<Site> {
  const child = fork(join(import.meta.dirname, 'vite-server.ts'), [String(options.port)], {
    cwd: ROOT,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: {
      PATH: process.env.PATH,
      NO_COLOR: process.env.NO_COLOR,
      BREN_API_URL: options.apiUrl,
      BREN_PUBLISHABLE_KEY: options.publishableKey,
      BREN_PLAYGROUND_URL: options.playgroundUrl,
      ...options.linkEnv,
    },
  });
  const failed = once(child, 'exit').then(([code, signal]) => `Vite stopped (${signal ?? code}).`);
  const cause = await Promise.race([once(child, 'message').then(() => undefined), failed]);
  if (cause) throw new CliError(cause);
  return {
    url: options.url ?? `http://${LOOPBACK}:${options.port}`,
    stylesheets: ['/src/lib/ui/base.css'],
    failed,
    async stop() {
      child.kill();
      await failed;
    },
  };
}
