import { fail } from '@sveltejs/kit';
import * as z from 'zod';
import { oneOf, readParams } from '#lib/server/input.ts';
import { readCodeNumbers } from '#lib/affiliates/code-numbers.ts';
import { readToken, requireEvent } from '#lib/affiliates/server/read.ts';
import { showAmount } from '#lib/affiliates/show.ts';
import { LIVE_STATES } from '#lib/affiliates/states.ts';
import type { Code } from '#lib/affiliates/types.ts';
import { formError, orErrorPage, problemOf } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { numberedPage } from '#lib/server/queries.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

const STATES_SHOWN = {
  unused: LIVE_STATES,
  redeemed: ['used'],
  refunded: ['cancelled', 'expired'],
};
const filters = z.object({ show: oneOf('unused', 'redeemed', 'refunded').optional() });

export const load: PageServerLoad = async (visit) => {
  visit.depends('bren:event');
  const event = await requireEvent(visit);
  const { supabase } = visit.locals;
  const { show } = readParams(visit.url, filters);
  const [listed, redeemed] = [
    supabase.from('codes').select().eq('event_id', event.id).order('number'),
    supabase.from('codes').select().eq('event_id', event.id).not('redeemed_at', 'is', null),
  ];
  const [token, codes, latest] = await Promise.all([
    readToken(supabase),
    numberedPage<Code>(visit.url, show ? listed.in('state', STATES_SHOWN[show]) : listed, !!show),
    redeemed.order('redeemed_at', { ascending: false }).limit(5),
  ]);
  return { event, token, codes, show, latest: orErrorPage<Code[]>(latest) };
};

export const actions = {
  async cancelCodes(visit) {
    const { id: event_id } = await requireEvent(visit);
    const { supabase } = visit.locals;
    const numbers = readCodeNumbers((await readFields(visit.request, 'numbers')).numbers);
    if (!numbers) return fail(400, { error: m.codes_bad_numbers() });

    const token = await readToken(supabase);
    const { data, error } = await supabase.rpc('cancel_codes', { event_id, numbers });
    if (error) return formError(problemOf(error));
    const { cancelled, refunded } = data;
    const left = numbers.length - cancelled;
    const notice = m.codes_cancelled({ count: cancelled, amount: showAmount(refunded, token) });
    return { notice: left > 0 ? `${notice} ${m.codes_no_longer_open({ count: left })}` : notice };
  },

  async reissue(visit) {
    const { id: event_id } = await requireEvent(visit);
    const { data, error } = await visit.locals.supabase.rpc('reissue_event', { event_id });
    if (error) return formError(problemOf(error));
    const { codes } = data;
    return { notice: m.codes_reissued({ count: codes.length }) };
  },

  async cancelEvent(visit) {
    const { id: event_id } = await requireEvent(visit);
    const token = await readToken(visit.locals.supabase);
    const { data, error } = await visit.locals.supabase.rpc('cancel_event', { event_id });
    if (error) return formError(problemOf(error));
    const { refunded } = data;
    return { notice: m.event_cancelled({ amount: showAmount(refunded, token) }) };
  },
} satisfies Actions;
