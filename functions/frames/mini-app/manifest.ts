import { ICON_PATH, SPLASH_BACKGROUND, SPLASH_PATH } from '#shared/cards/card.ts';
import { clip } from '#shared/lib/clip.ts';
import { claimOf } from '#platforms/farcaster/mini-app/association.ts';
import * as m from '#shared/i18n/messages.ts';
import { siteUrl } from '../addresses.ts';
import { MAX_NAME_LENGTH } from '../formats/embed.ts';
import type { Services } from '../screen.ts';

/** Until an admin has signed for this domain, it has no association, and clients will not add the app. */
export async function manifestOf({ database, env, settings }: Services): Promise<object> {
  const { accountAssociation } = await database.call('mini_app_setup');
  const homeUrl = siteUrl(env, '/app');
  const isOurs =
    accountAssociation && claimOf(accountAssociation)?.domain === new URL(homeUrl).hostname;
  return {
    ...(isOurs && { accountAssociation }),
    miniapp: {
      version: '1',
      name: clip(settings.communityName, MAX_NAME_LENGTH),
      // These two may hold no emoji or signs, so nothing that an admin wrote goes in them.
      subtitle: m.app_subtitle(),
      description: m.app_description({ period: settings.tippingPeriod }),
      primaryCategory: 'social',
      homeUrl,
      iconUrl: siteUrl(env, ICON_PATH),
      splashImageUrl: siteUrl(env, SPLASH_PATH),
      splashBackgroundColor: SPLASH_BACKGROUND,
      webhookUrl: siteUrl(env, '/f/mini-app/webhook'),
      castShareUrl: siteUrl(env, '/app/share'),
    },
  };
}
