import { building } from '$app/env';
import { defineEnvVars } from '@sveltejs/kit/env';

// All are read when the server starts, so one build serves any community.
export const variables = defineEnvVars({
  BREN_API_URL: {
    description: "The Supabase project's URL.",
    schema(value) {
      if (building) return '';
      if (!value || !URL.canParse(value)) throw new Error("Set it to the Supabase project's URL.");
      return value.replace(/\/+$/, '');
    },
  },
  BREN_PUBLISHABLE_KEY: {
    description: "The project's publishable key.",
    schema(value) {
      if (building) return '';
      if (!value || value.startsWith('sb_secret_')) {
        throw new Error('Set it to the publishable key. The site must never hold the secret key.');
      }
      return value;
    },
  },
  BREN_PLAYGROUND_URL: {
    description: 'Where the local stack serves its playground.',
    schema: (value) => value || undefined,
  },
});
