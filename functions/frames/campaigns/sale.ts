// A paid mint, as the chain has it.
import {
  type Address,
  erc20Abi,
  type Hash,
  numberToHex,
  pad,
  type RpcLog,
  toEventSelector,
  zeroHash,
} from 'viem';
import { readContract } from 'viem/actions';
import { formatTokenAmount, parseTokenAmount } from '#shared/amounts/token-amounts.ts';
import type { Details } from '#shared/campaigns/campaign.ts';
import { chainOf } from '#shared/campaigns/chains.ts';
import { type MintCall, mintCall } from '#shared/campaigns/mint-call.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { NodeError } from '#shared/chain/node.ts';
import { TRANSFER_TOPIC } from '#shared/payouts/transfer.ts';
import { type Chain, openChain, unitsOf } from './chain.ts';

type Terms = Details['mint'];

export interface Sale extends Chain {
  terms: Terms;
  /** In the smallest unit. */
  price: bigint;
  /** Such as "5 USDC". */
  priceText: string;
}

export type Verdict = 'pending' | 'reverted' | 'minted' | 'no_mint';

const SINGLE_TOPIC = toEventSelector('TransferSingle(address,address,address,uint256,uint256)');

export async function openSale(env: Environment, terms: Terms): Promise<Sale> {
  const chain = await openChain(env, terms.chain_id);
  const units = terms.currency
    ? await unitsOf(chain, terms.currency)
    : { symbol: chainOf(terms.chain_id).coin, decimals: 18 };
  // A zero keeps 1.125 from being refused as a thousand and more.
  const price = parseTokenAmount(terms.price.replace(/\.\d+/, '$&0'), units.decimals);
  if ('problem' in price) throw new Error(`A campaign's price is wrong. ${price.problem}`);
  return {
    ...chain,
    terms,
    price: price.amount,
    priceText: formatTokenAmount(price.amount, units),
  };
}

export function callOf(terms: Terms, buyer: Address): MintCall {
  const call = mintCall(terms.signature, terms.arguments, buyer);
  if ('problem' in call) throw new Error(`A campaign's mint is wrong. ${call.problem}`);
  return call;
}

export async function canAfford(
  { terms, price, view, client }: Sale,
  buyer: Address,
): Promise<boolean> {
  const balance = terms.currency
    ? readContract(client, {
        address: terms.currency,
        abi: erc20Abi,
        functionName: 'balanceOf',
        args: [buyer],
      })
    : view.gasBalance(buyer);
  return (await balance) >= price;
}

export async function isApproved({ terms, price, client }: Sale, buyer: Address): Promise<boolean> {
  if (!terms.currency) return true;
  const args = [buyer, terms.contract] as const;
  return (
    (await readContract(client, {
      address: terms.currency,
      abi: erc20Abi,
      functionName: 'allowance',
      args,
    })) >= price
  );
}

/** Runs the mint without sending it. A call to an address with no code would succeed, and lose the payment. */
export async function wouldMint(
  { terms, price, view: { node } }: Sale,
  buyer: Address,
): Promise<boolean> {
  const value = numberToHex(terms.currency ? 0n : price);
  const call = { from: buyer, to: terms.contract, data: callOf(terms, buyer).data, value };
  try {
    const [code] = await Promise.all([
      node.request({ method: 'eth_getCode', params: [terms.contract, 'latest'] }),
      node.request({ method: 'eth_call', params: [call, 'latest'] }),
    ]);
    return code !== '0x';
  } catch (error) {
    if (error instanceof NodeError && error.isRevert) return false;
    throw error;
  }
}

/** ERC-721 and ERC-1155 both log a mint as a transfer from address zero. */
function isMint({ address, topics, data }: RpcLog, terms: Terms, buyer: Address): boolean {
  if (address.toLowerCase() !== terms.contract || topics.length !== 4) return false;
  const isSingle = topics[0] === SINGLE_TOPIC && BigInt(`0x0${data.slice(66, 130)}`) > 0n;
  if (!isSingle && topics[0] !== TRANSFER_TOPIC) return false;
  const [from, to, id = '0'] = isSingle ? [...topics.slice(2), data.slice(0, 66)] : topics.slice(1);
  return (
    from === zeroHash &&
    to === pad(buyer) &&
    (terms.token_id === null || BigInt(id) === BigInt(terms.token_id))
  );
}

export async function verdictOn(
  { view }: Chain,
  terms: Terms,
  hash: Hash,
  buyer: Address,
): Promise<Verdict> {
  const receipt = await view.receipt(hash);
  if (!receipt) return 'pending';
  if (receipt.status !== '0x1') return 'reverted';
  return receipt.logs.some((log) => isMint(log, terms, buyer)) ? 'minted' : 'no_mint';
}
