// The call that mints a badge of contracts/BrenBadge.sol, and the log that proves it.
import {
  encodeFunctionData,
  parseAbi,
  toEventSelector,
  type Address,
  type Hex,
  type RpcLog,
} from 'viem';

export interface BadgeMint {
  id: string;
  fid: string;
  to: Address;
}

const AWARD = parseAbi(['function award(uint256 id, uint256 fid, address to)']);
export const AWARDED_TOPIC = toEventSelector('Awarded(uint256,uint256,address)');

export function badgeMintData({ id, fid, to }: BadgeMint): Hex {
  return encodeFunctionData({ abi: AWARD, args: [BigInt(id), BigInt(fid), to] });
}

export function badgeMintIn({ address, topics }: RpcLog, contract: Address): BadgeMint | undefined {
  const [topic, id, fid, to] = topics;
  if (address.toLowerCase() !== contract || topic !== AWARDED_TOPIC || !id || !fid || !to)
    return undefined;
  return { id: String(BigInt(id)), fid: String(BigInt(fid)), to: `0x${to.slice(-40)}` };
}
