import type { Handle } from '@sveltejs/kit/hooks';
import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';

/** Any Farcaster client may frame the Mini App, where no cookie authorises anything. */
export const letClientsFrameApp: Handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  const policy = response.headers.get('content-security-policy');
  const { quickAuthOrigin } = event.locals;
  // An error page keeps the site's own policy.
  if (event.route.id !== APP_PATH || !policy || !quickAuthOrigin) return response;

  const directives = policy
    .split('; ')
    .filter((directive) => !directive.startsWith('frame-ancestors'))
    // A screen's picture may be anywhere.
    .map((directive) => (directive.startsWith('img-src') ? `${directive} https:` : directive));
  directives.push(`connect-src 'self' ${new URL(quickAuthOrigin).origin}`);
  response.headers.set('content-security-policy', directives.join('; '));
  return response;
};
