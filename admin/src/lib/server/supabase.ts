import { BREN_API_URL, BREN_PUBLISHABLE_KEY } from '$app/env/private';
import { createServerClient } from '@supabase/ssr';
import { createClient, type SupabaseClient } from '@supabase/supabase-js';
import type { RequestEvent } from '@sveltejs/kit';
import type { SiteDatabase } from './rpc-types.ts';

export type Supabase = SupabaseClient<SiteDatabase>;

const TIMEOUT_MS = 30_000;

const fetchBriefly: typeof fetch = (input, init) =>
  fetch(input, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });

/** A client for one request of the Mini App, which sends its access token itself. */
export function connectWithoutCookies(authorization?: string | null): Supabase {
  return createClient<SiteDatabase>(BREN_API_URL, BREN_PUBLISHABLE_KEY, {
    auth: { persistSession: false, autoRefreshToken: false },
    global: { fetch: fetchBriefly, headers: authorization ? { Authorization: authorization } : {} },
  });
}

/** A client for one request, whose session lives in cookies that no script can read. */
export function connectAsVisitor({ cookies, url }: RequestEvent): Supabase {
  const secure = url.protocol === 'https:';
  return createServerClient<SiteDatabase>(BREN_API_URL, BREN_PUBLISHABLE_KEY, {
    global: { fetch: fetchBriefly },
    cookieOptions: { name: 'bren-session' },
    cookies: {
      getAll: () => cookies.getAll(),
      setAll(changed) {
        for (const { name, value, options } of changed) {
          cookies.set(name, value, { maxAge: options.maxAge, httpOnly: true, secure });
        }
      },
    },
  });
}
