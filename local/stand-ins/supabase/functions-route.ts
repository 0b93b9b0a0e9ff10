import {
  request as httpRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from 'node:http';
import type { Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { messageOf } from '#cli/lib/errors.ts';
import type { FunctionHost } from '../../functions/host.ts';
import { FUNCTIONS_PREFIX } from '#cli/lib/function-url.ts';
import { refuse } from './gateway.ts';
import { passesJwtCheck, type ProjectKeys } from './keys.ts';

const IDLE_TIMEOUT_MS = 150_000;
const HOP_BY_HOP = new Set(['connection', 'keep-alive', 'expect', 'upgrade', 'te', 'trailer']);

/** Serves `/functions/v1/<name>/rest`, which the function sees as `/<name>/rest`. */
export function functionsRoute(host: FunctionHost, keys: ProjectKeys): RequestListener {
  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = `/${request.url?.slice(FUNCTIONS_PREFIX.length)}`;
    const name = path.split(/[/?]/)[1];
    const edgeFunction = host.functions.find((candidate) => candidate.name === name);
    if (!edgeFunction) return refuse(response, 404, 'NOT_FOUND', 'No function has this name.');
    if (edgeFunction.verifyJwt && !(await passesJwtCheck(request.headers, keys))) {
      return refuse(response, 401, 'UNAUTHORIZED', 'This function needs a valid JWT or API key.');
    }
    forward(request, response, await host.connect(edgeFunction), path);
  }

  return (request, response) => {
    handle(request, response).catch((error: unknown) =>
      refuse(response, 503, 'BOOT_ERROR', messageOf(error)),
    );
  };
}

function forward(
  request: IncomingMessage,
  response: ServerResponse,
  socket: Socket,
  path: string,
): void {
  if (response.destroyed) return void socket.destroy();
  const upstream = httpRequest({
    createConnection: () => socket,
    path,
    method: request.method,
    headers: {
      ...endToEnd(request.headers),
      'x-forwarded-for': request.socket.remoteAddress,
      'cf-connecting-ip': request.socket.remoteAddress,
    },
  });
  const fail = (status: number, code: string, message: string): void => {
    if (!response.headersSent) refuse(response, status, code, message);
  };

  upstream.on('response', (answer) => {
    const headers = endToEnd(answer.headers);
    if (request.method === 'GET' && /^text\/html/i.test(headers['content-type'] ?? '')) {
      headers['content-type'] = 'text/plain';
    }
    response.writeHead(answer.statusCode ?? 502, headers);
    pipeline(answer, response, () => {});
  });
  upstream.setTimeout(IDLE_TIMEOUT_MS, () => {
    fail(504, 'IDLE_TIMEOUT', 'The function gave no answer in 150 seconds.');
    upstream.destroy();
  });
  upstream.on('error', (error) =>
    fail(502, 'WORKER_ERROR', `The function failed: ${error.message}`),
  );
  response.on('close', () => {
    upstream.destroy();
    // What the function left of the body is dropped, so that the caller can finish sending it.
    request.unpipe(upstream).resume();
  });
  request.pipe(upstream);
}

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.has(name)));
}
