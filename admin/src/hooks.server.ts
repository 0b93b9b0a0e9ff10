import { sequence, type Handle, type HandleServerError } from '@sveltejs/kit/hooks';
import { refuseCrossSiteForms } from '#lib/server/cross-site.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { letClientsFrameApp } from '#lib/server/framing.ts';
import { readAccount } from '#lib/server/session.ts';
import { connectAsVisitor } from '#lib/server/supabase.ts';
import { THEME_COOKIE, isTheme } from '#lib/theme.ts';
import { logError } from '#shared/lib/log.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';

/** Routes that only pass a request on. They get no `locals`, and set no cookie. */
const FORWARDED_ROUTES = new Set([
  '/api/[...path]',
  '/f/[...path]',
  '/i/[file]',
  '/proxy/[...path]',
  '/embed.js',
  '/.well-known/farcaster.json',
  '/app/account',
  '/app/session',
  '/app/share',
]);

const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  // Addresses can hold link tokens. `no-referrer` would also blank the Origin that forms are checked by.
  'referrer-policy': 'same-origin',
  'permissions-policy': 'camera=(), microphone=(), geolocation=()',
};

const secure: Handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  const { headers } = response;
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) headers.set(name, value);
  if (event.url.protocol === 'https:') headers.set('strict-transport-security', 'max-age=31536000');
  return response;
};

const identify: Handle = async ({ event, resolve }) => {
  if (FORWARDED_ROUTES.has(event.route.id ?? '')) return resolve(event);

  const supabase = connectAsVisitor(event);
  // First, because it drops a session that Supabase would refuse the settings to.
  const account = await readAccount(supabase);
  const settings = orErrorPage(await supabase.rpc('community_settings'));
  Object.assign(event.locals, { supabase, account, settings });

  const theme = event.cookies.get(THEME_COOKIE);
  const response = await resolve(event, {
    transformPageChunk: ({ html }) =>
      isTheme(theme) ? html.replace('data-theme="system"', `data-theme="${theme}"`) : html,
  });
  // Any page may name the visitor or renew their cookie, so no shared cache may keep it.
  if (!response.headers.has('cache-control')) {
    response.headers.set('cache-control', account ? 'private, no-store' : 'private, no-cache');
  }
  return response;
};

export const handle = sequence(secure, refuseCrossSiteForms, letClientsFrameApp, identify);

export const handleError: HandleServerError = ({ kind, error, event }) => {
  if (kind !== 'unknown') return;
  logError('page_failed', error, { route: event.route.id });
  return { message: m.error_internal() };
};

declare global {
  interface RpcShapes {
    community_settings: { result: Settings };
  }
}
