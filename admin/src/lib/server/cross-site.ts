import type { Handle } from '@sveltejs/kit/hooks';

/** A Snap's press may come as plain text, and a chat command as a form. These routes read no cookie. */
const SIGNED_ROUTES = ['/f/[...path]', '/api/[...path]'];
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
/** No other site can make a browser send this without asking first. */
const JSON_TYPE = /^application\/json\s*(;|$)/i;

/** In place of SvelteKit's own check, which cannot be turned off for one route. */
export const refuseCrossSiteForms: Handle = ({ event, resolve }) => {
  const {
    request: { method, headers },
    route,
    url,
  } = event;
  const isAllowed =
    SAFE_METHODS.includes(method) ||
    SIGNED_ROUTES.includes(route.id ?? '') ||
    headers.get('origin') === url.origin ||
    JSON_TYPE.test(headers.get('content-type') ?? '');
  if (isAllowed) return resolve(event);
  const message = 'A request from another site must be sent as application/json.';
  return Response.json({ error: { code: 'cross_site_form', message } }, { status: 403 });
};
