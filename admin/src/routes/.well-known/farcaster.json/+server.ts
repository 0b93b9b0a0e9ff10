import { forward } from '#lib/server/forward.ts';
import type { RequestEvent } from '@sveltejs/kit';

export function GET({ request }: RequestEvent): Promise<Response> {
  return forward(request, 'frames', '/mini-app/manifest');
}
