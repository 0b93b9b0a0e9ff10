import { error, type RequestEvent } from '@sveltejs/kit';
import * as z from 'zod';
import type { Paged } from '../../admin/paging.ts';
import { id } from '../../admin/server/input.ts';
import { readParams } from '../../admin/server/list.ts';
import { orErrorPage } from '../../server/errors.ts';
import { requireAccount } from '../../server/session.ts';
import type { Supabase } from '../../server/supabase.ts';
import { withParams } from '../../urls.ts';
import type { Affiliate, AffiliateEvent, JournalEntry, Token } from '../types.ts';

type Rows = PromiseLike<{ data: unknown; error: { message: string } | null }>;

const PAGE_SIZE = 25;

export async function firstRow<Row>(query: Rows): Promise<Row | null> {
  return orErrorPage<Row[]>(await query)[0] ?? null;
}

export function readToken(supabase: Supabase): Promise<Token | null> {
  return firstRow(supabase.from('token').select());
}

export function readOwnApplication(supabase: Supabase): Promise<Affiliate | null> {
  return firstRow(supabase.from('affiliates').select().eq('is_own', true));
}

export const isUuid = (text: string): boolean => z.guid().safeParse(text).success;

/** The event that the address names. Row-level security hides it from all but its owner and admins. */
export async function requireEvent(
  visit: Pick<RequestEvent, 'locals' | 'url'> & { params: { id: string } },
): Promise<AffiliateEvent> {
  requireAccount(visit);
  const { locals, params } = visit;
  const event =
    isUuid(params.id) &&
    (await firstRow<AffiliateEvent>(locals.supabase.from('events').select().eq('id', params.id)));
  return event || error(404, 'You have no such event.');
}

/** Pages by position, for a list that stays short and whose ids have no order. */
export async function numberedPage<Row>(
  url: RequestEvent['url'],
  query: { range(from: number, to: number): Rows },
  filtered = false,
): Promise<Paged<Row>> {
  const { page = 1 } = readParams(url, z.object({ page: id.optional() }));
  const skipped = Math.min((page - 1) * PAGE_SIZE, 1e9);
  const found = orErrorPage<Row[]>(await query.range(skipped, skipped + PAGE_SIZE));
  return {
    rows: found.slice(0, PAGE_SIZE),
    filters: {},
    filtered,
    first: page > 1 ? withParams(url, { page: null }) : null,
    next: found.length > PAGE_SIZE ? withParams(url, { page: String(page + 1) }) : null,
  };
}

/** A page of an affiliate's events, and the latest changes to the budget other than redemptions. */
export async function readActivity(
  { locals: { supabase }, url }: Pick<RequestEvent, 'locals' | 'url'>,
  affiliateId: string,
): Promise<{ events: Paged<AffiliateEvent>; journal: JournalEntry[] }> {
  const [events, journal] = await Promise.all([
    numberedPage<AffiliateEvent>(
      url,
      supabase
        .from('events')
        .select()
        .eq('affiliate_id', affiliateId)
        .order('created_at', { ascending: false })
        .order('id'),
    ),
    supabase
      .from('budget_journal')
      .select()
      .eq('affiliate_id', affiliateId)
      .neq('kind', 'redeem')
      .order('id', { ascending: false })
      .limit(10),
  ]);
  return { events, journal: orErrorPage<JournalEntry[]>(journal) };
}
