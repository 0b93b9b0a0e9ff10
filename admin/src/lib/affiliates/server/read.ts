import { error, type RequestEvent } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';
import { firstRow, numberedPage } from '../../server/queries.ts';
import type { Paged } from '../../tables/paging.ts';
import { isUuid } from '../../server/input.ts';
import { orErrorPage } from '../../server/errors.ts';
import { requireAccount } from '../../server/session.ts';
import type { Supabase } from '../../server/supabase.ts';
import type { Affiliate, AffiliateEvent, JournalEntry, Token } from '../types.ts';

export function readToken(supabase: Supabase): Promise<Token | null> {
  return firstRow<Token>(supabase.from('token').select());
}

export function readOwnApplication(supabase: Supabase): Promise<Affiliate | null> {
  return firstRow<Affiliate>(supabase.from('affiliates').select().eq('is_own', true));
}

/** The event that the address names. Row-level security hides it from all but its owner and admins. */
export async function requireEvent(
  visit: Pick<RequestEvent, 'locals' | 'url'> & { params: { id: string } },
): Promise<AffiliateEvent> {
  requireAccount(visit);
  const { locals, params } = visit;
  const event =
    isUuid(params.id) &&
    (await firstRow<AffiliateEvent>(locals.supabase.from('events').select().eq('id', params.id)));
  return event || error(404, m.event_not_found());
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
