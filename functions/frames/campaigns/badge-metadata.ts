import { Hono } from 'hono';
import { cardUrl } from '#shared/cards/card-url.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import { screenUrl } from '../addresses.ts';
import type { Services } from '../screen.ts';

/** What wallets read of a badge. ERC-1155 writes its id as 64 hexadecimal digits. */
export function badgeMetadataRoutes(load: () => Promise<Services>): Hono {
  return new Hono().get('/:file', async (c) => {
    const { env, database, settings } = await load();
    const digits = /^0{52}([0-9a-f]{12})\.json$/.exec(c.req.param('file'))?.[1];
    const badge = digits && (await database.call('find_badge', parseInt(digits, 16)));
    if (!badge) throw new HttpError(404, 'not_found', m.badge_not_found());

    const { title, description, picture, slug } = badge;
    c.header('cache-control', 'public, max-age=300');
    return c.json({
      name: title,
      description: description ?? m.badge_description({ community: settings.communityName }),
      image:
        picture ??
        (await cardUrl(env, { kind: 'text', title, community: settings.communityName }, '1:1')),
      external_url: screenUrl(env, `campaign/${slug}`),
    });
  });
}
