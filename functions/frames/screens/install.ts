import * as m from '#shared/wording/messages.ts';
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
        url: `https://warpcast.com/~/add-cast-action?url=${encodeURIComponent(screenUrl(env, `actions/${id}`))}`,
      })),
      HOME,
    ],
  }),
} satisfies Screen;
