import { readFile } from 'node:fs/promises';
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import type { Address, Hash } from 'viem';
import * as z from 'zod';
import { ROOT_STATE } from '#shared/claims/contract.ts';
import { distributorAt, requireChain } from '#shared/claims/read-contract.ts';
import type { Node } from '#shared/chain/node.ts';
import { CliError, messageOf } from '../lib/errors.ts';

const address = z
  .string()
  .regex(/^0x[0-9a-f]{40}$/i)
  .toLowerCase();
const amount = z.string().regex(/^\d{1,78}$/);

const treeFile = z.object({
  format: z.literal('standard-v1'),
  leafEncoding: z.tuple([z.literal('address'), z.literal('uint256')]),
  epoch: z.int(),
  chainId: z.int(),
  distributor: address,
  total: amount,
  tree: z.array(z.string()).min(1),
  values: z.array(z.object({ value: z.tuple([address, amount]), treeIndex: z.int() })),
});

export interface VerifiedTree {
  epoch: number;
  distributor: { chainId: number; address: Address };
  root: Hash;
  total: bigint;
  /** In the order of their places in the tree. */
  leaves: Map<string, bigint>;
}

/** Checks every hash with OpenZeppelin's library, and that the tree pays what it lists and no more. */
export function verifyTree(json: unknown): VerifiedTree {
  const parsed = treeFile.safeParse(json);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new CliError(
      `That is not an epoch's tree. At "${issue?.path.join('.')}": ${issue?.message}.`,
    );
  }
  const file = parsed.data;
  const inPlace = file.values.toSorted((a, b) => b.treeIndex - a.treeIndex);
  const leaves = new Map(inPlace.map(({ value: [wallet, total] }) => [wallet, BigInt(total)]));
  if (leaves.size !== file.values.length) throw new CliError('A wallet is listed twice.');
  // The library checks the values that are listed, and would not notice a leaf that is not.
  if (
    file.tree.length !== 2 * leaves.size - 1 ||
    file.values.some(({ treeIndex }) => treeIndex < leaves.size - 1)
  ) {
    throw new CliError('The tree has leaves that are not among its values.');
  }
  try {
    StandardMerkleTree.load(file);
  } catch (error) {
    throw new CliError(`The hashes do not match the values: ${messageOf(error)}.`);
  }

  const total = Array.from(leaves.values()).reduce((sum, leaf) => sum + leaf, 0n);
  if (total !== BigInt(file.total))
    throw new CliError(`The leaves add up to ${total}, not ${file.total}.`);
  const distributor = { chainId: file.chainId, address: file.distributor as Address };
  return { epoch: file.epoch, distributor, root: file.tree[0] as Hash, total, leaves };
}

async function readJson(source: string): Promise<unknown> {
  try {
    if (!/^https?:\/\//.test(source)) return JSON.parse(await readFile(source, 'utf8'));
    const response = await fetch(source);
    if (!response.ok) throw new Error(`it answered with HTTP ${response.status}`);
    return await response.json();
  } catch (error) {
    throw new CliError(`${source} could not be read as JSON: ${messageOf(error)}`);
  }
}

/** From a file or a URL. */
export async function readTree(source: string): Promise<VerifiedTree> {
  return verifyTree(await readJson(source));
}

export function requireNoLowerLeaf(earlier: VerifiedTree, later: VerifiedTree): void {
  for (const [wallet, had] of earlier.leaves) {
    const has = later.leaves.get(wallet) ?? 0n;
    if (has < had) {
      throw new CliError(
        `${wallet} had ${had} in epoch ${earlier.epoch}, but ${has} in epoch ${later.epoch}.`,
      );
    }
  }
}

export async function requireOnChain(
  node: Node,
  { distributor, root, total }: VerifiedTree,
): Promise<void> {
  await requireChain(node, distributor);
  const read = distributorAt(node, distributor);
  const [state, stated] = await Promise.all([read('stateOf', root), read('totalOf', root)]);
  if (state === ROOT_STATE.unknown) throw new CliError(`The root ${root} is not on the chain.`);
  if (state === ROOT_STATE.revoked) throw new CliError(`The root ${root} has been revoked.`);
  if (stated !== total)
    throw new CliError(`The root was published for ${stated}, but its leaves add up to ${total}.`);
}
