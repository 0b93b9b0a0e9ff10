import { once } from 'node:events';
import { Agent, createServer, request as forward, type RequestListener } from 'node:http';
import { pipeline } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import type { Part } from '../stack/parts.ts';
import { LOOPBACK } from '../system/ports.ts';

/** Serves /playground at the site's address and passes the rest on, so no build of the site has it. */
export async function startFrontDoor(
  playground: Hono,
  ports: { outer: number; site: number },
): Promise<Part> {
  const agent = new Agent({ keepAlive: true, timeout: 60_000 });
  const toPlayground = getRequestListener(playground.fetch, { overrideGlobalObjects: false });
  const toSite: RequestListener = (request, response) => {
    const { method, url: path, headers } = request;
    const target = { agent, host: LOOPBACK, port: ports.site, method, path, headers };
    const passed = forward(target, (answer) => {
      response.writeHead(answer.statusCode ?? 502, answer.headers);
      pipeline(answer, response, () => {});
    });
    passed.on('error', () => response.headersSent || response.writeHead(502).end());
    response.on('close', () => response.writableFinished || passed.destroy());
    request.pipe(passed);
  };

  const server = createServer((request, response) => {
    if (/^\/playground($|[/?])/.test(request.url ?? '')) void toPlayground(request, response);
    else toSite(request, response);
  });
  server.keepAliveTimeout = 120_000;
  await once(server.listen(ports.outer, LOOPBACK), 'listening');
  return {
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      agent.destroy();
      await closed;
    },
  };
}
