import { clientUrl } from '#platforms/farcaster/api/client-url.ts';
import * as z from 'zod/mini';
import { askHubForPage } from '#platforms/farcaster/api/hub-client.ts';
import { inTimeForPress } from '#platforms/farcaster/api/press-deadline.ts';
import * as m from '#shared/i18n/messages.ts';
import type { View } from '../screen.ts';
import { notice } from '../views.ts';
import { type CampaignVisit, cover, go } from './context.ts';
import { castPicture } from './pictures.ts';

const PAGE_SIZE = 50;
const MAX_PAGES = 4;
const ENOUGH_PICTURES = 30;

const castSchema = z.object({
  hash: z.string().check(z.regex(/^0x[0-9a-f]{40}$/)),
  data: z.object({
    castAddBody: z.object({ embeds: z.array(z.object({ url: z.nullish(z.string()) })) }),
  }),
});

/** Each recent picture, with its cast's hash. A hub repeats casts from page to page. */
async function recentPictures(visit: CampaignVisit<'gallery'>): Promise<Map<string, string>> {
  const { channel } = visit.campaign.details;
  const url = channel.includes('://') ? channel : `https://warpcast.com/~/channel/${channel}`;
  const query: Record<string, string> = { url, reverse: 'true', pageSize: String(PAGE_SIZE) };
  const found = new Map<string, string>();
  for (let page = 0; page < MAX_PAGES && found.size < ENOUGH_PICTURES; page++) {
    const { messages, next } = await askHubForPage(visit.env, 'castsByParent', query);
    for (const { hash, data } of messages.flatMap(
      (message) => castSchema.safeParse(message).data ?? [],
    )) {
      for (const embed of data.castAddBody.embeds) {
        const picture = castPicture(visit, embed.url ?? '');
        if (picture) found.set(picture.url, hash);
      }
    }
    if (!next) break;
    query.pageToken = next;
  }
  return found;
}

export async function showGallery(visit: CampaignVisit<'gallery'>): Promise<View> {
  const { title, is_square: isSquare } = visit.campaign;
  const [step, lastHash] = visit.step;
  if (step !== 'random') return cover(visit, [go(visit, m.gallery_start(), 'random')]);

  const again = [go(visit, m.common_try_again(), 'random')];
  const found = await inTimeForPress('gallery_unavailable', recentPictures(visit));
  if (!found) return notice('error', m.gallery_unreadable(), m.gallery_no_answer(), again);
  const others = [...found].filter(([, hash]) => hash !== lastHash);
  const choices = others.length > 0 ? others : [...found];
  const choice = choices[Math.floor(Math.random() * choices.length)];
  // A hub's failing shard looks the same as an empty channel.
  if (!choice) return { title, text: m.gallery_empty(), buttons: again };

  const [url, hash] = choice;
  return {
    title,
    picture: { url },
    isSquare,
    buttons: [
      go(visit, m.gallery_another(), 'random', hash),
      {
        kind: 'link',
        label: m.gallery_see_cast(),
        url: clientUrl(visit.env, `conversations/${hash}`),
      },
    ],
  };
}
