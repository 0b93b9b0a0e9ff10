/* oxlint-disable typescript/no-explicit-any -- each JSON-RPC method has its own shapes */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export interface Call {
  id: number;
  method: string;
  params: any[];
}

export interface Answer {
  result?: any;
  error?: { code: number; message: string };
}

/** Decides one call's answer. Throwing hangs up on its whole batch. */
export type Meddler = (call: Call, forward: (changed?: Call) => Promise<Answer>) => Promise<Answer>;

/** Stands where a provider's key would. */
export const RPC_KEY = 'sample-provider-key-0123';

/** A node that can be made to lie, stall and lose answers, in front of anvil. */
export async function startRpcProxy() {
  const proxy = {
    url: '',
    target: '',
    /** Sees each request before anything else does. */
    watch: async (_calls: Call[]) => {},
    meddle: undefined as Meddler | undefined,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };

  async function post(body: unknown) {
    const headers = { 'content-type': 'application/json' };
    return (
      await fetch(proxy.target, { method: 'POST', headers, body: JSON.stringify(body) })
    ).json();
  }

  async function answer(calls: Call[]) {
    await proxy.watch(calls);
    const { meddle } = proxy;
    if (!meddle) return post(calls);
    const answers = [];
    for (const call of calls) {
      answers.push({
        jsonrpc: '2.0',
        id: call.id,
        ...(await meddle(call, (changed = call) => post(changed))),
      });
    }
    return answers;
  }

  const server = createServer((request, response) => {
    json(request)
      .then((calls) => answer(calls as Call[]))
      .then(
        (answers) =>
          response.setHeader('content-type', 'application/json').end(JSON.stringify(answers)),
        () => response.destroy(),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v2/${RPC_KEY}`;
  return proxy;
}
