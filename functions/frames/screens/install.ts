import { clientUrl } from '#platforms/farcaster/api/client-url.ts';
import * as m from '#shared/i18n/messages.ts';
import { screenUrl } from '../addresses.ts';
import { CAST_ACTIONS } from '../cast-actions.ts';
import type { Button, Screen } from '../screen.ts';
import { HOME } from '../views.ts';

export default {
  show: ({ env, settings }) => ({
    title: m.screen_install(),
    text: m.screen_install_text(),
    buttons: [
      ...Object.entries(CAST_ACTIONS).map(([id, action]): Button => ({
        kind: 'link',
        label: m.screen_install_action({ action: action.describe(settings).name }),
        url: clientUrl(
          env,
          `add-cast-action?url=${encodeURIComponent(screenUrl(env, `actions/${id}`))}`,
          'https://warpcast.com',
        ),
      })),
      HOME,
    ],
  }),
} satisfies Screen;
