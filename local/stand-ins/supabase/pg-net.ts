import { join } from 'node:path';
import { connect } from '#cli/database/connect.ts';
import { messageOf } from '#cli/lib/errors.ts';
import type { Log, Part } from '#cli/lib/parts.ts';

interface QueuedRequest {
  id: string;
  url: string;
  headers: Record<string, string>;
  body: string | null;
  timeout_milliseconds: number;
}

interface Outcome {
  status_code?: number;
  content?: string;
  error_msg?: string;
}

/** Plays pg_net's background worker: sends each committed request once, and records the answer. */
export async function startPgNet(dbUrl: string, log: Log): Promise<Part> {
  const sql = connect(dbUrl);
  const stopping = new AbortController();

  async function send(request: QueuedRequest): Promise<Outcome> {
    const { url, headers, body } = request;
    const timeout = AbortSignal.timeout(request.timeout_milliseconds);
    try {
      const signal = AbortSignal.any([stopping.signal, timeout]);
      const response = await fetch(url, { method: 'POST', headers, body, signal });
      if (!response.ok) log(`[pg_net] ${url} answered ${response.status}.`);
      return { status_code: response.status, content: await response.text() };
    } catch (error) {
      return { error_msg: messageOf(error) };
    }
  }

  async function drain(): Promise<void> {
    await sql`delete from net._http_response where created < now() - interval '6 hours'`;
    const requests = await sql<QueuedRequest[]>`
      delete from net.http_request_queue
      returning id, url, headers, body::text, timeout_milliseconds`;
    await Promise.all(
      requests.map(async (request) => {
        const response = { id: request.id, ...(await send(request)) };
        await sql`insert into net._http_response ${sql(response)}`;
      }),
    );
  }

  function wake(): void {
    drain().catch((error: unknown) => {
      if (!stopping.signal.aborted) log(`[pg_net] ${messageOf(error)}`);
    });
  }

  async function stop(): Promise<void> {
    stopping.abort();
    await sql.end({ timeout: 3 });
  }

  try {
    await sql.file(join(import.meta.dirname, 'pg-net.sql'));
    await sql.listen('net_request', wake, wake);
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop };
}
