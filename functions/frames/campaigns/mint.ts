// What a paid mint offers, and the transactions that it hands to a wallet.
import { type Address, encodeFunctionData, erc20Abi } from 'viem';
import { chainOf } from '#shared/campaigns/chains.ts';
import { BUYER } from '#shared/campaigns/mint-call.ts';
import { inTimeForPress } from '#platforms/farcaster/api/press-deadline.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, Transaction, View } from '../screen.ts';
import { notice } from '../views.ts';
import { type CampaignVisit, cover, go, routeTo } from './context.ts';
import { quote } from './decent.ts';
import { callOf, canAfford, isApproved, openSale, type Sale, wouldMint } from './sale.ts';

type MintVisit = CampaignVisit<'mint'>;
type Answer = View | { transaction: Transaction };

const SOURCE_CHAINS = [8453, 10, 42161, 1];
const APPROVE = erc20Abi.filter(({ name }) => name === 'approve');

/** Decent's own contract makes the call, so the mint must name who it is for. */
export function sourceChains({ env, campaign: { details } }: MintVisit): number[] {
  if (!env.DECENT_API_KEY || !details.arguments?.includes(BUYER)) return [];
  return SOURCE_CHAINS.filter((id) => id !== details.chain_id).slice(0, 3);
}

export function mintButton(visit: MintVisit, { priceText }: Sale): Button {
  const label = m.mint_button({ price: priceText });
  return {
    kind: 'tx',
    label,
    to: routeTo(visit, 'buy'),
    action: 'mint',
    after: routeTo(visit, 'status'),
  };
}

function offerButtons(visit: MintVisit, sale: Sale): Button[] {
  const { currency, has_mint_button, chain_id, contract, token_id } = sale.terms;
  const buttons = [mintButton(visit, sale)];
  if (currency) {
    const [to, after] = [routeTo(visit, 'buy'), routeTo(visit, 'status', 'approval')];
    buttons.unshift({
      kind: 'tx',
      label: m.mint_approve({ price: sale.priceText }),
      to,
      action: 'approve',
      after,
    });
  }
  if (sourceChains(visit).length > 0) buttons.push(go(visit, m.mint_other_chain(), 'chains'));
  if (has_mint_button) {
    const token = ['eip155', chain_id, contract, ...(token_id === null ? [] : [token_id])].join(
      ':',
    );
    buttons.push({ kind: 'mint', label: m.mint_in_app(), token });
  }
  return buttons;
}

export async function showMint(visit: MintVisit): Promise<View> {
  const { env, campaign, step } = visit;
  const { name } = chainOf(campaign.details.chain_id);
  if (step[0] === 'chains' && sourceChains(visit).length > 0) {
    const buttons = sourceChains(visit).map((id): Button => {
      const [to, after] = [routeTo(visit, 'chains', id), routeTo(visit, 'status', id)];
      return {
        kind: 'tx',
        label: m.mint_pay_on({ chain: chainOf(id).name }),
        to,
        action: 'bridge',
        after,
      };
    });
    return {
      title: m.mint_other_chain(),
      text: m.mint_other_chain_text({ chain: name }),
      buttons: [...buttons, go(visit, m.common_back(), 'buy')],
    };
  }
  if (step[0] !== 'buy') return cover(visit, [go(visit, m.mint_start(), 'buy')]);

  const sale = await inTimeForPress('sale_unavailable', openSale(env, campaign.details));
  if (!sale) {
    return notice('error', m.mint_unavailable(), m.mint_no_price({ chain: name }), [
      go(visit, m.common_try_again(), 'buy'),
    ]);
  }
  return cover(
    visit,
    offerButtons(visit, sale),
    m.mint_price({ price: sale.priceText, chain: name }),
  );
}

function refuse(visit: MintVisit, problem: string): View {
  return { title: visit.campaign.title, problem, buttons: [go(visit, m.common_back(), 'buy')] };
}

export type Payment = 'approve' | 'mint' | 'bridge';
type Prepare = (visit: MintVisit, sale: Sale, buyer: Address) => Promise<Transaction | string>;

/** Each gives a transaction, or why there is none. */
const PREPARE: Record<Payment, Prepare> = {
  async approve(_, sale, buyer) {
    const { currency, contract, chain_id: chainId } = sale.terms;
    if (!currency) return m.mint_needs_no_approval();
    const [isFunded, isDone] = await Promise.all([canAfford(sale, buyer), isApproved(sale, buyer)]);
    if (!isFunded) return m.mint_too_little({ price: sale.priceText });
    if (isDone) return m.mint_already_approved();
    const data = encodeFunctionData({
      abi: erc20Abi,
      functionName: 'approve',
      args: [contract, sale.price],
    });
    return { chainId, to: currency, data, abi: APPROVE };
  },
  async mint(_, sale, buyer) {
    const { currency, contract, chain_id: chainId } = sale.terms;
    const [isFunded, isAllowed] = await Promise.all([
      canAfford(sale, buyer),
      isApproved(sale, buyer),
    ]);
    if (!isFunded) return m.mint_too_little({ price: sale.priceText });
    if (!isAllowed) return m.mint_approve_first({ price: sale.priceText });
    if (!(await wouldMint(sale, buyer))) return m.mint_would_fail();
    const { abi, data } = callOf(sale.terms, buyer);
    return { chainId, to: contract, data, abi, value: currency ? undefined : sale.price };
  },
  async bridge(visit, { terms, price }, buyer) {
    const fromChainId = Number(visit.step[1]);
    if (!sourceChains(visit).includes(fromChainId)) return m.mint_wrong_chain();
    return quote(visit.env, {
      fromChainId,
      buyer,
      details: terms,
      call: callOf(terms, buyer),
      price,
    });
  },
};

export async function preparePayment(visit: MintVisit, payment: Payment): Promise<Answer> {
  const buyer = visit.address?.toLowerCase() as Address | undefined;
  if (!buyer) return refuse(visit, m.mint_no_wallet());
  const answer = await inTimeForPress(
    'payment_unavailable',
    openSale(visit.env, visit.campaign.details).then((sale) =>
      PREPARE[payment](visit, sale, buyer),
    ),
  );
  if (typeof answer === 'object') return { transaction: answer };
  return refuse(visit, answer ?? m.mint_not_prepared());
}
