import type { Sql } from 'postgres';
import type { Allowance } from '#shared/messages/outcome.ts';
import type { Settings } from '#shared/settings.ts';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { CAST, ROLES, type SamplePerson } from '../platform/sample-people.ts';
import type { Line, Room } from '../platform/room.ts';

const LINES_SHOWN = 60;
export const SCREENS_TAB = 'screens';
export const APP_TAB = 'app';

export interface Balance {
  points: number;
  allowance: Allowance;
}

/** All that one view of the playground shows. */
export interface Scene {
  settings: Settings;
  hasSample: boolean;
  rooms: Room[];
  /** Undefined when every platform is the real one. */
  room: Room | undefined;
  /** The room's id, or a tab that shows a screen in place of Farcaster's casts. */
  tab: string;
  /** What follows /f/, on those tabs. */
  screen: string | undefined;
  siteUrl: string;
  person: SamplePerson;
  lines: Line[];
  replyTo: Line | undefined;
  /** In the order of CAST. Null for someone whom the bot has not met on this platform. */
  balances: (Balance | null)[];
}

export type Choice = Partial<Record<'room' | 'as' | 'reply' | 'screen', string>>;

export function personOf(handle: string | undefined): SamplePerson {
  return CAST.find((person) => person.handle === handle) ?? ROLES.member;
}

export async function readScene(
  { sql, rooms, siteUrl }: { sql: Sql } & Pick<Scene, 'rooms' | 'siteUrl'>,
  choice: Choice,
): Promise<Scene> {
  const screenTab = [SCREENS_TAB, APP_TAB].find((id) => id === choice.room);
  const farcaster = screenTab && rooms.find(({ id }) => id === 'farcaster');
  const screen = farcaster ? choice.screen || 'home' : undefined;
  const room = farcaster || (rooms.find(({ id }) => id === choice.room) ?? rooms[0]);
  const tab = farcaster ? screenTab : (room?.id ?? '');
  const person = personOf(choice.as);
  const platform = room?.platform ?? CHAT_PLATFORMS[0];
  const ids = CAST.map((one) => LOCAL_PLATFORMS[platform].sample.account(one).id);
  const [stored] = await sql<[Pick<Scene, 'settings' | 'hasSample' | 'balances'>]>`
    select bren.settings_json() as settings,
      exists (select from bren.messages where key = 'sample:0' and platform = any (enum_range(null::bren.platform))) as "hasSample",
      (select jsonb_agg(bren.member_balance(${platform}, id) order by place)
        from jsonb_array_elements_text(${sql.json(ids)}) with ordinality as listed (id, place)) as balances`;
  const lines = (await room?.lines(person))?.slice(-LINES_SHOWN) ?? [];
  const replyTo = lines.find(({ id }) => id === choice.reply);
  return { ...stored, rooms, room, tab, screen, siteUrl, person, lines, replyTo };
}

/** The address of this scene with some choices changed. A reply is never carried over. */
export function sceneUrl({ tab, screen, person }: Scene, changes: Choice = {}): string {
  const place: Choice = screen && !changes.room ? { room: tab, screen } : { room: tab };
  const choice = { ...place, as: person.handle, ...changes };
  return `/playground?${new URLSearchParams(choice).toString()}`;
}
