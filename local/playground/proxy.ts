import { Agent, request as forward, type RequestListener } from 'node:http';
import { pipeline } from 'node:stream';
import type { Hono } from 'hono';
import type { Part } from '#cli/lib/parts.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { listenerOf, serveOnLoopback } from '../lib/serve.ts';

/** Serves /playground at the site's address and passes the rest on, so no build of the site has it. */
export async function startProxy(
  playground: Hono,
  ports: { outer: number; site: number },
): Promise<Part> {
  const agent = new Agent({ keepAlive: true, timeout: 60_000 });
  const toPlayground = listenerOf(playground);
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

  const dispatch: RequestListener = (request, response) =>
    (/^\/playground($|[/?])/.test(request.url ?? '') ? toPlayground : toSite)(request, response);
  const server = await serveOnLoopback(dispatch, ports.outer);
  return {
    async stop() {
      await server.stop();
      agent.destroy();
    },
  };
}
