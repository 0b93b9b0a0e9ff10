import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
import { shortHex } from '#shared/chain/short-hex.ts';
import { readOffer } from '#shared/claims/offer.ts';
import { MAX_WALLETS, type Offer } from '#shared/claims/types.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, Screen, Services } from '../screen.ts';
import { HOME, invitation, notice } from '../views.ts';

declare global {
  interface CallShapes {
    claim_wallets: { result: string[] };
  }
}

/** The offers of the account's wallets that are in an epoch. */
async function offersOf({ database, env }: Services, fid: number): Promise<Offer[]> {
  const wallets = await database.call('claim_wallets', String(fid));
  const offers = await Promise.all(
    wallets.slice(0, MAX_WALLETS).map((wallet) => readOffer(database, env, wallet)),
  ).catch((error: unknown) => {
    if (error instanceof HttpError && error.code === 'no_distributor') return [];
    throw error;
  });
  return offers.filter(({ leaf }) => leaf);
}

export default {
  async show(visit) {
    const { actor, query } = visit;
    if (!actor) {
      const text = m.claim_invitation();
      return invitation('claim', m.claim_title(), text, m.claim_check_mine());
    }
    const offers = await offersOf(visit, actor.fid);
    const offer =
      offers.find(({ wallet }) => wallet === query.sent) ??
      offers.find(({ transaction }) => transaction) ??
      offers[0];
    if (!offer) {
      const text = m.claim_nothing_text();
      return { title: m.claim_nothing(), text, buttons: [HOME] };
    }

    const { wallet, transaction, distributor } = offer;
    const tokens = (amount: string): string => formatTokenAmount(amount, distributor.token);
    const short = shortHex(wallet);
    const after = `claim?sent=${wallet}`;
    if (!transaction) {
      const next: Button[] = offers.some((other) => other.transaction)
        ? [{ kind: 'post', label: m.claim_next_wallet(), to: 'claim' }]
        : [];
      const text = m.claim_done_text({ wallet: short, amount: tokens(offer.claimed) });
      return notice('success', m.claim_done(), text, [...next, HOME]);
    }
    if (query.sent) {
      return {
        title: m.claim_pending(),
        text: m.claim_pending_text(),
        buttons: [
          { kind: 'post', label: m.screen_check_again(), to: after },
          { kind: 'post', label: m.screen_start_again(), to: 'claim' },
          HOME,
        ],
      };
    }
    return {
      title: m.claim_amount({ amount: tokens(offer.claimable) }),
      text: m.claim_goes_to_wallet({ wallet: short }),
      buttons: [
        { kind: 'tx', label: m.claim_label(), to: `claim/${wallet}`, action: 'send', after },
        HOME,
      ],
    };
  },

  actions: {
    async send(press) {
      const offers = await offersOf(press, press.actor.fid);
      const transaction = offers.find(({ wallet }) => wallet === press.segments[0])?.transaction;
      if (transaction) return { transaction };
      throw new HttpError(409, 'nothing_to_claim', m.claim_nothing_now());
    },
  },
} satisfies Screen;
