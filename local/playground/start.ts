import { connect } from '#cli/database/connect.ts';
import { anvilClient } from '../chain/anvil.ts';
import type { ProjectKeys } from '../sample/sign-in.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { createScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import type { FarcasterStandIn } from '#platforms/farcaster/local/stand-in/stand-in.ts';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platform-names.generated.ts';
import type { LocalPlatform, StandIn } from '../platform/local-platform.ts';
import type { Room } from '../platform/room.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { playgroundApp } from './app.ts';
import { startProxy } from './proxy.ts';

interface Options extends Record<ChatPlatform, StandIn | undefined> {
  /** It also signs the presses of screens. */
  farcaster: FarcasterStandIn | undefined;
  dbUrl: string;
  siteUrl: string;
  /** Of the local chain, where the sample people have wallets. */
  rpcUrl?: string;
  keys: ProjectKeys;
  stylesheets?: string[];
  /** The site listens on `site`, and people reach both it and the playground on `outer`. */
  ports: { outer: number; site: number };
}

/** There is a room for each platform that a stand-in plays. */
export async function startPlayground(parts: Parts, options: Options): Promise<void> {
  const { farcaster, keys, ports, rpcUrl, siteUrl } = options;
  const sql = connect(options.dbUrl, 2);
  await parts.add({ stop: () => sql.end({ timeout: 5 }) });
  const rooms: Room[] = [];
  for (const name of CHAT_PLATFORMS) {
    const platform: LocalPlatform = LOCAL_PLATFORMS[name];
    const standIn = options[name];
    if (standIn) rooms.push(...(await platform.rooms(standIn)));
  }
  const stylesheets =
    options.stylesheets ?? (await stylesheetsOf(`http://${LOOPBACK}:${ports.site}/`));
  const client = farcaster && {
    standIn: farcaster,
    screens: createScreenClient(farcaster.keyring),
    chain: rpcUrl ? anvilClient(rpcUrl) : undefined,
  };
  const app = playgroundApp({ sql, keys, rooms, stylesheets, siteUrl, client });
  await parts.add(startProxy(app, ports));
}

/** Their names change with every build. */
async function stylesheetsOf(pageUrl: string): Promise<string[]> {
  const page = await (await fetch(pageUrl)).text();
  return [...new Set(page.match(/\/_app\/[\w./-]+\.css/g))];
}
