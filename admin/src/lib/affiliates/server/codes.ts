import { error, type RequestEvent } from '@sveltejs/kit';
import * as z from 'zod';
import type { CodeState } from '#shared/codes/redemption.ts';
import * as m from '#shared/i18n/messages.ts';
import { id, readParams } from '../../server/input.ts';
import { orErrorPage } from '../../server/errors.ts';
import type { Supabase } from '../../server/supabase.ts';
import type { AffiliateEvent, Code } from '../types.ts';

/** Some of an event's codes, by their numbers, both ends included. */
export interface CodeRange {
  eventId: string;
  first: number;
  last: number;
}

/** The most that the Data API gives in one answer, unless it is set lower. */
const BATCH_SIZE = 1000;

export function readRange(url: RequestEvent['url'], event: AffiliateEvent): CodeRange {
  const schema = z.object({ first: id.default(1), last: id.default(event.code_count) });
  const { first, last } = readParams(url, schema);
  if (first > last || last > event.code_count) {
    error(400, m.codes_bad_range({ last: event.code_count }));
  }
  return { eventId: event.id, first, last };
}

export async function readCodes(
  supabase: Supabase,
  { eventId, first, last }: CodeRange,
  states?: CodeState[],
  limit = BATCH_SIZE,
): Promise<Code[]> {
  const query = supabase
    .from('codes')
    .select()
    .eq('event_id', eventId)
    .gte('number', first)
    .lte('number', last);
  return orErrorPage<Code[]>(
    await (states ? query.in('state', states) : query).order('number').limit(limit),
  );
}

/** All the codes in the range. A short batch is not taken for the last, as the Data API may have cut it. */
export async function* codeBatches(
  supabase: Supabase,
  range: CodeRange,
  states?: CodeState[],
): AsyncGenerator<Code[]> {
  let { first } = range;
  while (first <= range.last) {
    const batch = await readCodes(supabase, { ...range, first }, states);
    const end = batch.at(-1);
    if (!end) return;
    yield batch;
    first = end.number + 1;
  }
}

/** Without an extension. A name in another script leaves only the numbers. */
export function fileNameOf(event: AffiliateEvent, { first, last }: CodeRange): string {
  const words = event.name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return [...(words.match(/[a-z0-9]+/g) ?? []), 'codes', first, last].join('-');
}
