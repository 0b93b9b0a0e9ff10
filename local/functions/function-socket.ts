import { once } from 'node:events';
import { Socket } from 'node:net';

type Chunks = Parameters<NonNullable<Socket['_writev']>>[0];

/**
 * A function may answer and hang up while the body is still being sent. A plain socket would die
 * of the failed write with that answer unread. This one lets the read side tell what happened.
 */
class FunctionSocket extends Socket {
  override _write(chunk: unknown, encoding: BufferEncoding, done: () => void): void {
    super._write(chunk, encoding, () => done());
  }

  override _writev(chunks: Chunks, done: () => void): void {
    super._writev?.(chunks, () => done());
  }
}

export async function connectToFunction(socketPath: string): Promise<Socket> {
  const socket = new FunctionSocket().connect(socketPath);
  await once(socket, 'connect');
  return socket;
}
