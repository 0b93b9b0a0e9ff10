import { type ActionFailure, redirect, type RequestEvent } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';
import type { Feedback } from '../feedback.ts';
import { callAuth } from './auth-function.ts';
import { formError, formResult, problemOf } from './errors.ts';
import { readFields } from './forms.ts';
import { requireAccount } from './session.ts';

/**
 * The action behind `WalletButtons`: the function checks the wallet, and Postgres the member.
 * A wallet that is another member's brings that whole member, so a page first shows who they are.
 */
export async function linkWallet(event: RequestEvent): Promise<Feedback | ActionFailure<Feedback>> {
  requireAccount(event);
  const signed = await readFields(event.request, 'message', 'signature');
  const { data, problem } = await callAuth<{ nonce: string }>(event, 'wallet/link', signed);
  if (problem) return formError(problem);

  const { supabase } = event.locals;
  const { nonce } = data;
  const preview = await supabase.rpc('preview_wallet_link', { nonce });
  if (preview.error) return formError(problemOf(preview.error));
  const { member, fingerprint } = preview.data;
  if (member) redirect(303, `/link/wallet/${nonce}`);
  const result = await supabase.rpc('confirm_wallet_link', { nonce, fingerprint });
  return formResult(result, m.link_wallet_done());
}
