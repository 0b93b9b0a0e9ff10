import { fail, redirect } from '@sveltejs/kit';
import { filledIn } from '#lib/server/input.ts';
import { readCodeGroups, type TypedGroup } from '#lib/affiliates/code-groups.ts';
import { isTimeZone, readLocalTime } from '#lib/affiliates/local-time.ts';
import { requireAffiliate } from '#lib/affiliates/server/own-budget.ts';
import { showAmount } from '#lib/affiliates/show.ts';
import { problemOf } from '#lib/server/errors.ts';
import { readForm } from '#lib/server/forms.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

const FIELD_OF_REFUSAL: Record<string, string> = {
  bad_name: 'name',
  bad_start: 'starts_at',
  bad_expiry: 'expires_at',
};

export const load: PageServerLoad = async (event) => ({
  ...(await requireAffiliate(event)),
  // A form that is sent twice creates one event.
  idempotencyKey: crypto.randomUUID(),
});

function groupsIn(form: FormData, typed: Record<string, string>): TypedGroup[] {
  const groups = [];
  for (let line = 0; form.has(`count_${line}`); line++) {
    groups.push({ count: typed[`count_${line}`] ?? '', amount: typed[`amount_${line}`] ?? '' });
  }
  return groups;
}

export const actions = {
  async default(event) {
    const { affiliate, token } = await requireAffiliate(event);
    const form = await readForm(event.request);
    const typed = filledIn(form);
    const groups = groupsIn(form, typed);
    // oxlint-disable-next-line typescript/explicit-function-return-type -- the page infers its form from it
    const refuse = (error: string, field?: string, status = 400) =>
      fail(status, { error, field, typed, groups });

    const { zone = '', starts_at: start, expires_at: expiry = '' } = typed;
    if (!token) return refuse(m.new_event_no_token());
    if (!isTimeZone(zone)) return refuse(m.new_event_bad_zone(), 'zone');
    const starts = start ? readLocalTime(start, zone, 'earlier') : { instant: undefined };
    if ('problem' in starts) return refuse(starts.problem, 'starts_at');
    const expires = readLocalTime(expiry, zone, 'later');
    if ('problem' in expires) return refuse(expires.problem, 'expires_at');
    const codes = readCodeGroups(groups, token.decimals);
    if ('problem' in codes) return refuse(codes.problem, codes.field);

    const { data, error } = await event.locals.supabase.rpc('create_event', {
      name: typed.name ?? '',
      starts_at: starts.instant,
      expires_at: expires.instant,
      amounts: codes.amounts,
      one_per_wallet: 'one_per_wallet' in typed,
      idempotency_key: typed.idempotency_key,
    });
    if (!error) redirect(303, `/affiliates/events/${data.id}`);

    const { status, code, message } = problemOf(error);
    const inTheFormsWords = {
      over_budget: m.new_event_over_budget({
        total: showAmount(codes.total, token),
        available: showAmount(affiliate.available, token),
      }),
      idempotency_key_reused: m.new_event_repeated(),
    }[code];
    return refuse(inTheFormsWords ?? message, FIELD_OF_REFUSAL[code], status);
  },
} satisfies Actions;
