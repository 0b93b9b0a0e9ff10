import { fail, redirect } from '@sveltejs/kit';
import { lookUpCode, redeemCode } from '#lib/affiliates/server/redeem-function.ts';
import { errorPage, orErrorPage } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { readCode } from '#shared/codes/code.ts';
import type { Actions, PageServerLoad } from './$types';

async function linkedWallet({ account, supabase }: App.Locals): Promise<string | undefined> {
  if (!account) return undefined;
  const linked = orErrorPage(await supabase.rpc('my_linked_accounts'));
  return linked.find(({ platform }) => platform === 'wallet')?.name ?? undefined;
}

export const load: PageServerLoad = async (event) => {
  const code = readCode(event.params.code);
  if (code && code !== event.params.code) redirect(303, `/r/${code}`);
  event.setHeaders({ 'cache-control': 'private, no-store' });

  const [{ data, problem }, wallet] = await Promise.all([
    lookUpCode(event, code),
    linkedWallet(event.locals),
  ]);
  if (problem) errorPage(problem);
  return { details: data, wallet };
};

export const actions = {
  async default(event) {
    const { address } = await readFields(event.request, 'address');
    const { problem } = await redeemCode(event, readCode(event.params.code) ?? '', address);
    if (!problem) return { address };
    const { status, code, message } = problem;
    return fail(status, { error: message, code, field: 'address', address });
  },
} satisfies Actions;
