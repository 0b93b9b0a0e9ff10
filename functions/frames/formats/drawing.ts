import type { Aspect } from '#shared/cards/card.ts';
import { cardUrl } from '#shared/cards/card-url.ts';
import { screenName } from '../addresses.ts';
import type { Route, Services, View } from '../screen.ts';

/** A view, with what every format needs to draw it. */
export interface Drawing extends Pick<Services, 'env' | 'settings'> {
  view: View;
  /** Where it is shown, without any action. */
  route: Route;
  fid: number | undefined;
}

export function pictureUrl(
  { env, settings, view }: Drawing,
  aspect: Aspect = view.isSquare ? '1:1' : '1.91:1',
): Promise<string> {
  const { title, text, picture = { kind: 'text', title, text } } = view;
  if ('url' in picture) return Promise.resolve(picture.url);
  return cardUrl(env, { community: settings.communityName, ...picture }, aspect);
}

/** One screen is never handed another's state. */
export function carriesState({ view, route }: Drawing, to: Route): boolean {
  return view.state !== undefined && screenName(to) === screenName(route);
}
