// What a paid mint offers, and the transactions that it hands to a wallet.
import { type Address, encodeFunctionData, erc20Abi } from 'viem';
import { chainOf } from '#shared/campaigns/chains.ts';
import { BUYER } from '#shared/campaigns/mint-call.ts';
import { startPatience } from '#platforms/farcaster/api/patience.ts';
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
  const label = `Mint for ${priceText}`;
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
      label: `Approve ${sale.priceText}`,
      to,
      action: 'approve',
      after,
    });
  }
  if (sourceChains(visit).length > 0) buttons.push(go(visit, 'Pay from another chain', 'chains'));
  if (has_mint_button) {
    const token = ['eip155', chain_id, contract, ...(token_id === null ? [] : [token_id])].join(
      ':',
    );
    buttons.push({ kind: 'mint', label: 'Mint in your app', token });
  }
  return buttons;
}

export async function showMint(visit: MintVisit): Promise<View> {
  const { env, campaign, step } = visit;
  const { name } = chainOf(campaign.details.chain_id);
  if (step[0] === 'chains' && sourceChains(visit).length > 0) {
    const buttons = sourceChains(visit).map((id): Button => {
      const [to, after] = [routeTo(visit, 'chains', id), routeTo(visit, 'status', id)];
      return { kind: 'tx', label: `ETH on ${chainOf(id).name}`, to, action: 'bridge', after };
    });
    return {
      title: 'Pay from another chain',
      text: `Decent takes the payment, with its fees, and mints to the same address on ${name}. Use a wallet that works on both.`,
      buttons: [...buttons, go(visit, 'Back', 'buy')],
    };
  }
  if (step[0] !== 'buy') return cover(visit, [go(visit, 'Get it', 'buy')]);

  const sale = await startPatience()('sale_unavailable', openSale(env, campaign.details));
  if (!sale) {
    return notice('error', 'Not on sale just now', `The price could not be read on ${name}.`, [
      go(visit, 'Try again', 'buy'),
    ]);
  }
  return cover(visit, offerButtons(visit, sale), `${sale.priceText} on ${name}, plus gas.`);
}

function refuse(visit: MintVisit, problem: string): View {
  return { title: visit.campaign.title, problem, buttons: [go(visit, 'Back', 'buy')] };
}

export type Payment = 'approve' | 'mint' | 'bridge';
type Prepare = (visit: MintVisit, sale: Sale, buyer: Address) => Promise<Transaction | string>;

/** Each gives a transaction, or why there is none. */
const PREPARE: Record<Payment, Prepare> = {
  async approve(_, sale, buyer) {
    const { currency, contract, chain_id: chainId } = sale.terms;
    if (!currency) return 'This needs no approval. Press Mint.';
    const [isFunded, isDone] = await Promise.all([canAfford(sale, buyer), isApproved(sale, buyer)]);
    if (!isFunded) return `This wallet holds less than ${sale.priceText}.`;
    if (isDone) return 'That is approved already. Press Mint.';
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
    if (!isFunded) return `This wallet holds less than ${sale.priceText}.`;
    if (!isAllowed) return `First approve ${sale.priceText}, and wait for that to be mined.`;
    if (!(await wouldMint(sale, buyer)))
      return 'The contract would refuse this mint. It may be sold out.';
    const { abi, data } = callOf(sale.terms, buyer);
    return { chainId, to: contract, data, abi, value: currency ? undefined : sale.price };
  },
  async bridge(visit, { terms, price }, buyer) {
    const fromChainId = Number(visit.step[1]);
    if (!sourceChains(visit).includes(fromChainId)) return 'This cannot be paid from that chain.';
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
  if (!buyer) return refuse(visit, 'Connect a wallet first.');
  const answer = await startPatience()(
    'payment_unavailable',
    openSale(visit.env, visit.campaign.details).then((sale) =>
      PREPARE[payment](visit, sale, buyer),
    ),
  );
  if (typeof answer === 'object') return { transaction: answer };
  return refuse(visit, answer ?? 'That could not be prepared, and nothing was paid. Try again.');
}
