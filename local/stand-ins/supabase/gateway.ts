import type { RequestListener, ServerResponse } from 'node:http';
import { type LoopbackServer, serveOnLoopback } from '../../lib/serve.ts';

export interface Gateway extends LoopbackServer {
  /** Sends requests whose path starts with the prefix to a service. The first match wins. */
  route(prefix: string, listener: RequestListener): void;
}

/** The one address in front of the functions, the Data API and Auth, as on a Supabase project. */
export async function startGateway(port: number): Promise<Gateway> {
  const routes: { prefix: string; listener: RequestListener }[] = [];
  const dispatch: RequestListener = (request, response) => {
    const route = routes.find(({ prefix }) => request.url?.startsWith(prefix));
    if (route) route.listener(request, response);
    else if (routes.length === 0) refuse(response, 503, 'STARTING', 'The stack is starting.');
    else refuse(response, 404, 'NOT_FOUND', 'No service has this path.');
  };
  return {
    ...(await serveOnLoopback(dispatch, port)),
    route: (prefix, listener) => void routes.push({ prefix, listener }),
  };
}

/** The platform's own errors have this shape, which tells them from a function's. */
export function refuse(
  response: ServerResponse,
  status: number,
  code: string,
  message: string,
): void {
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ code, message }));
}
