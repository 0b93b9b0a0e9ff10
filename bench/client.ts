import { once } from 'node:events';
import { connect } from 'node:net';

export interface Call {
  path: string;
  /** Makes it a POST. */
  body?: string;
  headers?: Record<string, string>;
  /** What a right answer holds. A wrong one stops the benchmark, so nothing fast and broken is timed. */
  expect: string;
}

export interface Client {
  send(call: Call): Promise<void>;
  close(): void;
}

function encode({ path, body, headers }: Call): string {
  const fields = Object.entries({
    host: '127.0.0.1',
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body ?? ''),
    ...headers,
  }).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${body === undefined ? 'GET' : 'POST'} ${path} HTTP/1.1\r\n${fields.join('')}\r\n${body ?? ''}`;
}

function isWhole(answer: string): boolean {
  const bodyAt = answer.indexOf('\r\n\r\n') + 4;
  const length = /content-length: (\d+)/i.exec(answer.slice(0, bodyAt))?.[1];
  return length ? answer.length >= bodyAt + Number(length) : answer.endsWith('\r\n0\r\n\r\n');
}

/**
 * One kept-alive connection. It shares the cores with what it measures, and Node's own clients cost
 * about as much as the bare handler does, which would pull every ratio towards 1.
 */
export async function openClient(port: number): Promise<Client> {
  const socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1');
  await once(socket, 'connect');
  let received = '';
  let settle: (answer: string) => void = () => {};
  socket.on('data', (chunk: string) => {
    received += chunk;
    if (isWhole(received)) settle(received);
  });
  socket.on('error', () => {}).on('close', () => settle('The connection closed.'));

  return {
    async send(call) {
      received = '';
      socket.write(encode(call));
      const answer = await new Promise<string>((resolve) => (settle = resolve));
      if (!answer.startsWith('HTTP/1.1 20') || !answer.includes(call.expect)) {
        throw new Error(
          `${call.path} should have answered with ${call.expect}:\n${answer.slice(0, 600)}`,
        );
      }
    },
    close: () => void socket.destroy(),
  };
}

/** Each client sends its next call as soon as it has an answer. Returns how many were answered. */
export async function load(
  port: number,
  next: (index: number) => Call,
  {
    clients,
    seconds = Infinity,
    calls = Infinity,
  }: { clients: number; seconds?: number; calls?: number },
): Promise<number> {
  const endsAt = performance.now() + seconds * 1000;
  let sent = 0;
  await Promise.all(
    Array.from({ length: clients }, async () => {
      const client = await openClient(port);
      try {
        while (sent < calls && performance.now() < endsAt) {
          await client.send(next(sent++));
        }
      } finally {
        client.close();
      }
    }),
  );
  return sent;
}
