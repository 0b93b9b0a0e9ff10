import { bytesToHex, hexToBytes, keccak256, type Address, type Hex } from 'viem';

/** As in bren.tree_pages, which describes the layout. It is that of OpenZeppelin's StandardMerkleTree. */
export const NODES_PER_PAGE = 1024;
export const LEAF_ENCODING = ['address', 'uint256'];
const HASH = 32;

export interface PageInput {
  epoch: number;
  page: number;
  wallets: number;
  /** The page's leaves, in the order of its nodes. */
  leaves: [wallet: Address, total: string][];
  /** The two pages below it, as far as they exist. */
  children: Hex;
}

/** Encoded by hand, since a general ABI encoder would take longer than the hashing. */
function hashLeaf([wallet, total]: [Address, string]): Uint8Array {
  const words = [wallet.slice(2), BigInt(total).toString(16)].map((word) => word.padStart(64, '0'));
  return keccak256(keccak256(hexToBytes(`0x${words.join('')}`), 'bytes'), 'bytes');
}

/** Hashes two neighbours, the smaller first. */
function hashPair(pair: Uint8Array): Uint8Array {
  const bytes = new DataView(pair.buffer, pair.byteOffset);
  let at = 0;
  while (at < HASH - 1 && pair[at] === pair[HASH + at]) at++;
  if (bytes.getUint8(at) <= bytes.getUint8(HASH + at)) return keccak256(pair, 'bytes');
  const swapped = new Uint8Array(2 * HASH);
  swapped.set(pair.subarray(HASH));
  swapped.set(pair.subarray(0, HASH), HASH);
  return keccak256(swapped, 'bytes');
}

export function hashPage({ page, wallets, leaves, children }: PageInput): Hex {
  const first = page * NODES_PER_PAGE;
  const size = Math.min(NODES_PER_PAGE, 2 * wallets - first);
  const branches = size - leaves.length;
  // The first page holds some of its own children, and the rest follow straight after it.
  const hashes = new Uint8Array(2 * NODES_PER_PAGE * HASH);
  const below = page === 0 ? hashes : hexToBytes(children);
  if (page === 0) hashes.set(hexToBytes(children), NODES_PER_PAGE * HASH);

  leaves.forEach((leaf, at) => hashes.set(hashLeaf(leaf), (branches + at) * HASH));
  for (let slot = branches - 1; slot >= 0 && first + slot > 0; slot--) {
    hashes.set(hashPair(below.subarray(2 * slot * HASH, 2 * (slot + 1) * HASH)), slot * HASH);
  }
  return bytesToHex(hashes.subarray(0, size * HASH));
}
