import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { LOOPBACK } from '#cli/lib/loopback.ts';

export interface LoopbackServer {
  url: string;
  /** Ends open connections too. */
  stop(): Promise<void>;
}

export function listenerOf(app: Hono): RequestListener {
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  return (request, response) => void listener(request, response);
}

/** Port 0 takes any free one. */
export async function serveOnLoopback(
  app: Hono | RequestListener,
  port: number,
): Promise<LoopbackServer> {
  const server = createServer(typeof app === 'function' ? app : listenerOf(app));
  // Longer than clients keep an idle connection, so that none is closed under a new request.
  server.keepAliveTimeout = 120_000;
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
