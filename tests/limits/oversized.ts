import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { json } from 'node:stream/consumers';

export const MANNERS = ['declared', 'chunked'] as const;

/**
 * Posts the start of a body and never its end, so an answer proves that nobody waited for the rest.
 * A declared one gives its length, and a chunked one just passes the limit.
 */
export async function postOversized(
  url: string,
  limit: number,
  manner: (typeof MANNERS)[number],
  headers: Record<string, string> = {},
) {
  const length = manner === 'declared' ? { 'content-length': limit + 1 } : {};
  const sending = request(url, {
    method: 'POST',
    agent: false,
    headers: { 'content-type': 'application/json', ...length, ...headers },
  });
  sending.write(' '.repeat(manner === 'declared' ? 1 : limit + 1));
  const [answer] = (await once(sending, 'response')) as [IncomingMessage];
  sending.on('error', () => {});
  const body = await json(answer);
  sending.destroy();
  return { status: answer.statusCode, body };
}
