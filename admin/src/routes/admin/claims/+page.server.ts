import { adminAction, refused } from '#lib/admin/server/action.ts';
import { readCeilings } from '#lib/ceilings/read.server.ts';
import { id, text } from '#lib/server/input.ts';
import { loadPage, newestFirst, wholeView } from '#lib/admin/server/list.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Supabase } from '#lib/server/supabase.ts';
import { parseTokenAmount } from '#shared/amounts/token-amounts.ts';
import type { Actions, PageServerLoad } from './$types';
import type { Epoch, Suspicion, WaitingGrants } from './types.ts';

const SUSPICIONS_OF_EACH_KIND = 3;
const LISTS_OF_GRANTS = 10;

const epochs = wholeView<Epoch>('admin_epochs');

/** Null if the report fails, as by taking too long, which must not keep an admin from this page. */
async function readFarming(supabase: Supabase): Promise<Suspicion[] | null> {
  const page = { page_size: SUSPICIONS_OF_EACH_KIND };
  const reports = await Promise.all([
    supabase.rpc('farming_rings', page),
    supabase.rpc('farming_funnels', page),
  ]);
  if (reports.some(({ error }) => error)) return null;
  return reports.flatMap((report) => orErrorPage<Suspicion[]>(report));
}

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const overview = orErrorPage(await supabase.rpc('claims_overview'));
  const [history, grants, farming, ceilings] = await Promise.all([
    loadPage(event, epochs),
    newestFirst(supabase.from('admin_waiting_grants').select(), { limit: LISTS_OF_GRANTS }),
    overview.claims?.preview?.points ? readFarming(supabase) : [],
    readCeilings(supabase),
  ]);
  return { ...overview, history, farming, ceilings, grants: orErrorPage<WaitingGrants[]>(grants) };
};

export const actions = {
  rate: adminAction(
    { rate: text },
    {
      async call(supabase, { rate }) {
        const token = await supabase.from('token').select('decimals').maybeSingle();
        if (token.error) return token;
        const typed = parseTokenAmount(rate, token.data?.decimals ?? 0);
        if ('problem' in typed) return refused('bad_rate', typed.problem);
        return await supabase.rpc('set_claim_rate', { rate: String(typed.amount) });
      },
      notice: 'The rate is saved.',
      inline: (field) => field === 'rate',
    },
  ),

  publish: adminAction(
    { as_of: text, rate: text, amount: text },
    {
      call: (supabase, input) => supabase.rpc('publish_epoch', input),
      notice: (_, number) => `Epoch ${number} is on its way.`,
    },
  ),

  abandon: adminAction(
    { epoch: id },
    {
      call: (supabase, input) => supabase.rpc('abandon_epoch', input),
      notice: ({ epoch }) => `Epoch ${epoch} is abandoned. Its points and grants are due again.`,
    },
  ),

  withdraw: adminAction(
    { reason: text },
    {
      call: (supabase, input) => supabase.rpc('withdraw_airdrop_grants', input),
      notice: (_, grants) => `Withdrew ${countOf(Number(grants), 'grant')}.`,
    },
  ),
} satisfies Actions;
