import { connect } from '#cli/database/connect.ts';
import type { ProjectKeys } from '../sample/sign-in.ts';
import type { Parts } from '#cli/lib/parts.ts';
import type { Services } from '../stack/services.ts';
import { createScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { playgroundApp } from './app.ts';
import { farcasterRoom } from '#platforms/farcaster/local/rooms.ts';
import { startProxy } from './proxy.ts';
import { slackRoom } from '#platforms/slack/local/rooms.ts';
import { telegramRooms } from '#platforms/telegram/local/rooms.ts';

interface Options extends Pick<Services, 'telegram' | 'slack' | 'farcaster'> {
  dbUrl: string;
  siteUrl: string;
  keys: ProjectKeys;
  stylesheets?: string[];
  /** The site listens on `site`, and people reach both it and the playground on `outer`. */
  ports: { outer: number; site: number };
}

/** There is a room for each platform that a stand-in plays. */
export async function startPlayground(parts: Parts, options: Options): Promise<void> {
  const { telegram, slack, farcaster, keys, ports, siteUrl } = options;
  const sql = connect(options.dbUrl, 2);
  await parts.add({ stop: () => sql.end({ timeout: 5 }) });
  const rooms = [
    ...(telegram ? telegramRooms(telegram) : []),
    ...(slack ? [await slackRoom(slack)] : []),
    ...(farcaster ? [farcasterRoom(farcaster)] : []),
  ];
  const stylesheets =
    options.stylesheets ?? (await stylesheetsOf(`http://${LOOPBACK}:${ports.site}/`));
  const screens = farcaster && createScreenClient(farcaster.keyring);
  const app = playgroundApp({ sql, keys, rooms, stylesheets, siteUrl, screens });
  await parts.add(startProxy(app, ports));
}

/** Their names change with every build. */
async function stylesheetsOf(pageUrl: string): Promise<string[]> {
  const page = await (await fetch(pageUrl)).text();
  return [...new Set(page.match(/\/_app\/[\w./-]+\.css/g))];
}
