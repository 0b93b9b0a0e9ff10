import { forward } from '#lib/server/forward.ts';
import type { RequestHandler } from './$types';

export const trailingSlash = 'ignore';

export const fallback: RequestHandler = ({ request, url }) =>
  forward(request, 'frames', url.pathname.replace(/^\/[^/]*/, ''));
