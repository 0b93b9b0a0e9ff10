/** The one page that other sites may frame. Its `screen` parameter says where in the app it is. */
export const APP_PATH = '/app';

/** The app has pages of its own for these screens. It draws any other from its data. */
export type Place = 'home' | 'leaderboard' | 'claim' | 'screen';

export function placeOf(route: string): Place {
  const path = route.replace(/\?.*/s, '');
  if (path === 'home' || path === 'me') return 'home';
  return path === 'leaderboard' || path === 'claim' ? path : 'screen';
}

export function appHref(route: string): string {
  return `${APP_PATH}?screen=${encodeURIComponent(route)}`;
}

/** Anybody can write the link, so it may name a screen and never one of its actions. */
export function readRoute(text: string | null): string {
  const [, path, search] = /^([a-z][a-z-]*(?:\/[\w-]+)*)(?:\?(.*))?$/.exec(text ?? '') ?? [];
  if (!path || /^(actions|mini-app)\b/.test(path)) return 'home';
  const query = new URLSearchParams(search);
  query.delete('do');
  query.delete('state');
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}
