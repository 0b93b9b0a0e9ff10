import { SPLASH_BACKGROUND, SPLASH_PATH } from '#shared/cards/card.ts';
import { clip } from '#shared/lib/clip.ts';
import * as m from '#shared/i18n/messages.ts';
import { miniAppUrl, siteUrl } from '../addresses.ts';
import { type Drawing, pictureUrl } from './drawing.ts';

export const MAX_NAME_LENGTH = 32;
const MAX_URL_LENGTH = 1024;

/** What a client that has dropped frames shows in their place: a picture that opens the Mini App. */
export async function miniAppEmbed(drawing: Drawing): Promise<object> {
  const { env, settings, view, route } = drawing;
  let imageUrl = await pictureUrl(drawing, '3:2');
  if (imageUrl.length > MAX_URL_LENGTH) {
    imageUrl = await pictureUrl(
      { ...drawing, view: { title: clip(view.title, 100), buttons: [] } },
      '3:2',
    );
  }
  return {
    version: '1',
    imageUrl,
    button: {
      title: clip(m.screen_open_app({ community: settings.communityName }), MAX_NAME_LENGTH),
      action: {
        type: 'launch_miniapp',
        name: clip(settings.communityName, MAX_NAME_LENGTH),
        url: miniAppUrl(env, route),
        splashImageUrl: siteUrl(env, SPLASH_PATH),
        splashBackgroundColor: SPLASH_BACKGROUND,
      },
    },
  };
}
