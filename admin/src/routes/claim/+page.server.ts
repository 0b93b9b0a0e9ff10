import { fetchOffer } from '#lib/claims/claiming.ts';
import { walletsToCheck } from '#lib/claims/my-claims.ts';
import { formResult, orErrorPage } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { requireAccount } from '#lib/server/session.ts';
import type { Offer, PublishedEpochs } from '#shared/claims/types.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

const ADDRESS = /^0x[0-9a-f]{40}$/;

interface Entry {
  wallet: string;
  offer?: Offer;
  problem?: string;
}

export const load: PageServerLoad = async ({ locals, url, fetch }) => {
  const typed = url.searchParams.get('wallet')?.trim() ?? '';
  const asked = ADDRESS.test(typed.toLowerCase()) ? typed.toLowerCase() : undefined;
  const [mine, published] = await Promise.all([
    locals.account && locals.supabase.rpc('my_claims').then((result) => orErrorPage(result)),
    fetch('/api/v1/epochs?limit=1').then(async (response) =>
      response.ok ? ((await response.json()) as PublishedEpochs) : null,
    ),
  ]);

  const isOpen = published?.distributor !== null;
  const entries = await Promise.all(
    (isOpen ? walletsToCheck(mine, asked) : []).map((wallet) =>
      fetchOffer(wallet, fetch).then(
        (offer): Entry => ({ wallet, offer }),
        (error: Error): Entry => ({ wallet, problem: error.message }),
      ),
    ),
  );
  return {
    isOpen,
    mine,
    typed,
    typo: typed && !asked ? m.claim_bad_address() : undefined,
    epoch: published?.epochs[0],
    entries: entries.filter(
      ({ wallet, offer }) => offer?.leaf !== null || [asked, mine?.receiving].includes(wallet),
    ),
  };
};

export const actions = {
  async choose(event) {
    requireAccount(event);
    const result = await event.locals.supabase.rpc(
      'choose_claim_wallet',
      await readFields(event.request, 'wallet'),
    );
    return formResult(result, m.claim_wallet_chosen());
  },
} satisfies Actions;
