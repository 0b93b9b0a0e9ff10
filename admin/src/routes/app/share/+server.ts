import { redirect } from '@sveltejs/kit';
import { appHref } from '#platforms/farcaster/mini-app/places.ts';
import { withParams } from '#lib/urls.ts';
import type { RequestHandler } from './$types';

/** The share extension. `viewerFid` is dropped: who tips is for the sign-in to say. */
export const GET: RequestHandler = ({ url }) => {
  const { searchParams: query } = url;
  const cast = { castHash: query.get('castHash'), castFid: query.get('castFid') };
  redirect(303, withParams(new URL(appHref('tip/shared'), url), cast));
};
