import { forward } from '#lib/server/forward.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ request, url }) =>
  forward(request, 'images', url.pathname.replace(/^\/[^/]*/, ''));
