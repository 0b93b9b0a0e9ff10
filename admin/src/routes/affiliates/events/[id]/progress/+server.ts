import { requireEvent } from '#lib/affiliates/server/read.ts';
import { progressOf } from '#lib/affiliates/states.ts';
import type { RequestHandler } from './$types';

/** One row's worth, so that an open page can ask often whether it is out of date. */
export const GET: RequestHandler = async (visit) =>
  Response.json(progressOf(await requireEvent(visit)));
