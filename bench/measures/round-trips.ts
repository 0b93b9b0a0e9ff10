import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import type { Parts } from '#cli/lib/parts.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { openClient, type Call } from '../client.ts';
import type { Figure } from '../figures.ts';
import type { Rig } from '../rig.ts';
import { MAIN_PLATFORM } from '../main-platform.ts';
import { memberTip } from '../webhooks.ts';
import { startWholeStack } from '../whole-stack.ts';

const CALLS = 20;

/** A proxy in front of Postgres that counts round trips: each time a function sends after it has received. */
async function tapWire(parts: Parts, dbUrl: string): Promise<{ url: string; trips: number }> {
  const url = new URL(dbUrl);
  const port = Number(url.port);
  const wire = { url: '', trips: 0 };
  const server = createServer((client) => {
    const postgres = connect(port, url.hostname);
    let isWaiting = false;
    client.on('data', () => {
      if (!isWaiting) wire.trips++;
      isWaiting = true;
    });
    postgres.on('data', () => (isWaiting = false));
    for (const socket of [client, postgres]) socket.on('error', () => {});
    client.pipe(postgres).pipe(client);
  });
  await once(server.listen(0, url.hostname), 'listening');
  await parts.add({ stop: async () => void server.close() });
  url.port = String((server.address() as AddressInfo).port);
  return Object.assign(wire, { url: url.href });
}

export async function roundTrips(parts: Parts, rig: Rig): Promise<Figure[]> {
  const stack = await startWholeStack(parts, rig, 'round_trips');
  const { codes } = await stack.createEvent(CALLS + 1);
  const wire = await tapWire(parts, stack.community.url);

  async function count(what: string, name: string, calls: Call[]): Promise<Figure> {
    const client = await openClient((await parts.add(rig.run(name, wire.url))).port);
    for (const [index, call] of calls.entries()) {
      // The first call connects, and reads the settings.
      if (index === 1) wire.trips = 0;
      await client.send(call);
    }
    return {
      measure: `Database round trips for ${what}`,
      detail: `${wire.trips} on the wire for ${CALLS}`,
      result: wire.trips / CALLS,
      unit: '',
      target: { atMost: 1 },
    };
  }

  const tips = codes.map(() => memberTip(rig.secrets, stack.community.members));
  const redemptions = codes.map(({ code }) => ({
    path: '/redeem',
    body: JSON.stringify({ code, address: sampleAddress(code) }),
    expect: '"amount"',
  }));
  return [
    await count('a tip', MAIN_PLATFORM, tips),
    await count('a redemption', 'redeem', redemptions),
  ];
}
