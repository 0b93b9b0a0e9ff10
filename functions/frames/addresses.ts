import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { appHref } from '#platforms/farcaster/mini-app/places.ts';
import type { Route } from './screen.ts';

export const ACTION_PARAMETER = 'do';
export const STATE_PARAMETER = 'state';

/** From the setting, never from a request's headers, which its sender writes. */
export function siteUrl(env: Environment, path: string): string {
  return new URL(path, requireSetting(env, 'BREN_SITE_URL')).href;
}

/** One spelling for each address, so that two can be compared. */
export function screenUrl(env: Environment, route: Route, action?: string): string {
  const url = new URL(siteUrl(env, `/f/${route}`));
  if (action) url.searchParams.set(ACTION_PARAMETER, action);
  url.searchParams.delete(STATE_PARAMETER);
  url.searchParams.sort();
  return url.href;
}

export function withoutQuery(route: Route): Route {
  return route.replace(/\?.*/s, '');
}

export function screenName(route: Route): string {
  return route.replace(/[/?].*/s, '');
}

export function miniAppUrl(env: Environment, route: Route): string {
  return siteUrl(env, appHref(route));
}
