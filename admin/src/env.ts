import { building } from '$app/env';
import { defineEnvVars } from '@sveltejs/kit/env';
import { LINK_VARIABLES } from '#platforms/link-variables.ts';

const LINK = {
  description: "Where links to a platform's own app lead.",
  schema(value: string | undefined): string | undefined {
    if (value && !/^https?:$/.test(URL.parse(value)?.protocol ?? '')) {
      throw new Error('Set it to an http or https address, or leave it out.');
    }
    return value || undefined;
  },
};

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
  ...Object.fromEntries(LINK_VARIABLES.map((name) => [name, LINK])),
  BREN_PLAYGROUND_URL: {
    description: 'Where the local stack serves its playground.',
    schema: (value) => value || undefined,
  },
});
