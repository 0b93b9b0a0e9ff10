import * as m from '#shared/i18n/messages.ts';
import { siteUrl } from '../addresses.ts';
import type { Button, View } from '../screen.ts';
import { type CampaignVisit, cover, go } from './context.ts';
import { pictureOf } from './pictures.ts';

export async function showStory(visit: CampaignVisit<'story'>): Promise<View> {
  const { title, is_square: isSquare, details } = visit.campaign;
  const { pages, links } = details;
  const number = Number(visit.step[0]);
  const page = pages[number - 1];
  if (!page) return cover(visit, [go(visit, m.story_start(), 1)]);

  const place = m.story_page({ page: number, pages: pages.length });
  const onward: Button[] =
    number < pages.length
      ? [go(visit, m.common_next(), number + 1)]
      : links.map(({ label, url }) => ({
          kind: 'link',
          label,
          url: url.startsWith('/') ? siteUrl(visit.env, url) : url,
        }));
  return {
    title: `${title} · ${place}`,
    text: page.caption ?? undefined,
    picture: page.picture
      ? await pictureOf(visit, page.picture)
      : { kind: 'text', title: page.caption ?? title, footer: `${title} · ${place}` },
    isSquare,
    buttons: [
      ...onward,
      number > 1 ? go(visit, m.common_back(), number - 1) : go(visit, m.common_back()),
    ],
  };
}
