import {
  decodeAbiParameters,
  encodeFunctionData,
  erc20Abi,
  hexToString,
  numberToHex,
  type Address,
  type Hex,
} from 'viem';
import type { ChainView } from '../chain/chain-view.ts';
import { NodeError } from '../chain/node.ts';
import type { TokenProposal } from './state.ts';

const WORD_LENGTH = '0x'.length + 64;
const DECIMALS = encodeFunctionData({ abi: erc20Abi, functionName: 'decimals' });
const SYMBOL = encodeFunctionData({ abi: erc20Abi, functionName: 'symbol' });

/** Empty when there is no such contract or function. */
async function read(chain: ChainView, to: Address, data: Hex): Promise<Hex> {
  try {
    return await chain.node.request({
      method: 'eth_call',
      params: [{ to, data }, numberToHex(chain.head)],
    });
  } catch (error) {
    if (error instanceof NodeError && error.isRevert) return '0x';
    throw error;
  }
}

async function readNumber(chain: ChainView, to: Address, data: Hex): Promise<bigint | undefined> {
  const answer = await read(chain, to, data);
  return answer.length < WORD_LENGTH ? undefined : BigInt(answer.slice(0, WORD_LENGTH));
}

async function readSymbol(chain: ChainView, token: Address): Promise<string> {
  const answer = await read(chain, token, SYMBOL);
  // Some early tokens give theirs as 32 bytes.
  if (answer.length <= WORD_LENGTH) return hexToString(answer).replaceAll('\0', '');
  try {
    return decodeAbiParameters([{ type: 'string' }], answer)[0];
  } catch {
    return '';
  }
}

/** Undefined when the address holds no ERC-20 token. */
export async function readToken(
  chain: ChainView,
  token: Address,
  owner: Address,
): Promise<{ decimals: number; balance: bigint } | undefined> {
  const balanceOf = encodeFunctionData({ abi: erc20Abi, functionName: 'balanceOf', args: [owner] });
  const [decimals, balance] = await Promise.all([
    readNumber(chain, token, DECIMALS),
    readNumber(chain, token, balanceOf),
  ]);
  if (decimals === undefined || balance === undefined) return undefined;
  return { decimals: Number(decimals), balance };
}

/** How the chain differs from what an admin entered, or null if it does not. */
export async function objectionTo(
  proposal: TokenProposal,
  chain: ChainView,
  chainId: number,
): Promise<string | null> {
  const { address, decimals, symbol } = proposal;
  if (chainId !== proposal.chainId)
    return `The node is on chain ${chainId}, not ${proposal.chainId}.`;
  if (chain.baseFee === undefined) return 'That chain has no EIP-1559 fees, which payouts need.';

  const [found, foundSymbol] = await Promise.all([
    readToken(chain, address, address),
    readSymbol(chain, address),
  ]);
  if (!found) return `There is no ERC-20 token at ${address} on chain ${chainId}.`;
  if (found.decimals !== decimals)
    return `That token has ${found.decimals} decimals, not ${decimals}.`;
  return foundSymbol === symbol
    ? null
    : `That token’s symbol is "${foundSymbol.slice(0, 32)}", not "${symbol}".`;
}
