import { screenUrl } from '../addresses.ts';
import { CAST_ACTIONS } from '../cast-actions.ts';
import type { Button, Screen } from '../screen.ts';
import { HOME } from '../views.ts';

export default {
  show: ({ env, settings }) => ({
    title: 'Tip from any cast',
    text: 'In a client that has cast actions, add a button that tips in one press, or one that asks how much and what for.',
    buttons: [
      ...Object.entries(CAST_ACTIONS).map(([id, action]): Button => ({
        kind: 'link',
        label: `Add “${action.describe(settings).name}”`,
        url: `https://warpcast.com/~/add-cast-action?url=${encodeURIComponent(screenUrl(env, `actions/${id}`))}`,
      })),
      HOME,
    ],
  }),
} satisfies Screen;
