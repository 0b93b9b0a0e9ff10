import { error } from '@sveltejs/kit';
import * as z from 'zod';
import { walletsToCheck } from '#lib/claims/my-claims.ts';
import type { AppAccount } from '#lib/mini-app/client.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { connectWithoutCookies, type Supabase } from '#lib/server/supabase.ts';
import * as m from '#shared/i18n/messages.ts';
import type { RequestHandler } from './$types';

const linkAnswer = z.object({ code: z.string(), approve: z.boolean() });

async function requireName(supabase: Supabase): Promise<string> {
  const named = await supabase.rpc('my_account');
  if (named.status === 401 || named.status === 403)
    error(401, m.sign_in_required(), { code: 'not_signed_in' });
  return orErrorPage(named).name;
}

async function accountResponse(supabase: Supabase): Promise<Response> {
  const name = await requireName(supabase);
  const [balance, claimed, linkRequest] = await Promise.all([
    supabase.rpc('my_balance'),
    supabase.rpc('my_claims'),
    supabase.rpc('my_link_request'),
  ]);
  const claims = orErrorPage(claimed);
  const account: AppAccount = {
    ...orErrorPage(balance),
    name,
    wallets: walletsToCheck(claims),
    pointsForNextEpoch: claims.points,
    linkRequest: orErrorPage(linkRequest),
  };
  return Response.json(account, { headers: { 'cache-control': 'no-store' } });
}

export const GET: RequestHandler = ({ request }) =>
  accountResponse(connectWithoutCookies(request.headers.get('authorization')));

/** Answers a request to link. */
export const POST: RequestHandler = async ({ request }) => {
  const supabase = connectWithoutCookies(request.headers.get('authorization'));
  await requireName(supabase);
  const { data: answer } = linkAnswer.safeParse(await request.json().catch(() => undefined));
  if (!answer) error(400, 'Send a code, and whether you approve.', { code: 'bad_input' });

  const { code, approve } = answer;
  orErrorPage(
    await supabase.rpc(approve ? 'approve_link_request' : 'decline_link_request', { code }),
  );
  return accountResponse(supabase);
};
