import { error } from '@sveltejs/kit';
import { callAuth } from '#lib/server/auth-function.ts';
import { readFields } from '#lib/server/forms.ts';
import * as m from '#shared/i18n/messages.ts';
import type { RequestHandler } from './$types';

/** A fresh message for a wallet to sign. One that links names the signed-in member. */
export const POST: RequestHandler = async (event) => {
  const { request, locals } = event;
  const { address, chainId, purpose } = await readFields(request, 'address', 'chainId', 'purpose');
  const linksTo =
    purpose === 'link' ? (locals.account?.profileId ?? error(401, m.sign_in_required())) : null;
  const { data, problem } = await callAuth<{ message: string }>(event, 'wallet/challenge', {
    address,
    chainId: Number(chainId),
    linksTo,
  });
  return problem ? error(problem.status, problem.message) : Response.json(data);
};
