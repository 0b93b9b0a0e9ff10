import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const SERVICES = ['telegram', 'slack', 'farcaster', 'chain'] as const;
export type Service = (typeof SERVICES)[number];

/**
 * A 429 does no work. With the others the service does its work and the caller never hears of it:
 * the line drops, or stays silent until the caller gives up, or drops once the function has run.
 */
export type Fault = '429' | 'lose' | 'stall' | (() => Promise<void>);

/** What is worth a fault: for the chain a payment, and for Slack the look-up that a tip waits on. */
const MATTERS: Record<Service, RegExp> = {
  telegram: /sendMessage/,
  slack: /users\.info/,
  farcaster: /\/v2\//,
  chain: /eth_sendRawTransaction/,
};
const TOO_MANY = { ok: false, error_code: 429, description: '', parameters: { retry_after: 1 } };

/** Stands between the functions and every outside service, at `/<service>`. */
export async function startFaultyNetwork() {
  const network = {
    url: '',
    targets: {} as Record<Service, string>,
    /** Each befalls the service's next call that matters. */
    planned: { telegram: [], slack: [], farcaster: [], chain: [] } as Record<Service, Fault[]>,
    /** The faults that have run their course. */
    done: [] as string[],
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };

  async function pass(request: IncomingMessage, response: ServerResponse) {
    const closed = new Promise((resolve) => response.once('close', resolve));
    const [, service, path] = /^\/(\w+)(.*)/.exec(request.url!)! as string[] as [
      string,
      Service,
      string,
    ];
    const body = await text(request);
    const fault = MATTERS[service].test(path + body) ? network.planned[service].shift() : undefined;
    const json = { 'content-type': 'application/json', connection: 'close' };
    if (fault === '429') {
      response.writeHead(429, { ...json, 'retry-after': '1' }).end(JSON.stringify(TOO_MANY));
    } else {
      const headers = ['authorization', 'content-type', 'x-api-key'].flatMap(
        (name): [string, string][] =>
          name in request.headers ? [[name, String(request.headers[name])]] : [],
      );
      const init = { method: request.method, headers, body: body || undefined };
      const answer = await fetch(network.targets[service] + path, init);
      const content = await answer.text();
      if (!fault) return void response.writeHead(answer.status, json).end(content);
      if (fault === 'stall') await closed;
      else if (fault !== 'lose') await fault();
      response.destroy();
    }
    network.done.push(`${service} ${typeof fault === 'string' ? fault : 'crash'}`);
  }

  const server = createServer((request, response) => {
    pass(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  network.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return network;
}
