import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';
import type { Room } from '../platform/room.ts';
import { APP_TAB, SCREENS_TAB, type Choice } from './scene.ts';

function tabOf(embed: string): Choice {
  const { pathname = '', search = '' } = URL.parse(embed) ?? {};
  return pathname === APP_PATH
    ? { room: APP_TAB, screen: new URLSearchParams(search).get('screen') ?? '' }
    : { room: SCREENS_TAB, screen: pathname.replace(/^\/f\//, '') + search };
}

/** Where a link to a platform's own app leads here. Undefined if none of its rooms knows the link. */
export function followLink(rooms: Room[], link: URL): (Choice & { draft?: string }) | undefined {
  for (const room of rooms) {
    const place = room.follow?.(link);
    if (!place) continue;
    if ('embed' in place) return tabOf(place.embed);
    return { room: room.id, as: place.person?.handle, draft: place.draft };
  }
  return undefined;
}
