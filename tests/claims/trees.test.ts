import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import { expect, test } from 'vitest';
import { LEAF_ENCODING } from '#shared/claims/tree.ts';
import { requireNoLowerLeaf, verifyTree } from '#cli/audit/verify-tree.ts';
import { randomAddress } from '../support/addresses.ts';
import { freshClaims } from './helpers.ts';
import { listGrants } from '../support/causes.ts';

test('the tree and its proofs are OpenZeppelin’s own, on both sides of every page’s edge', async () => {
  const { sql, database, start, preview, finish, treeFile } = await freshClaims();
  let wallets = 0;
  for (const size of [1, 2, 3, 512, 513, 1024, 1025, 2100]) {
    await sql`
      select bren.add_airdrop_grant('0x' || left(md5(n::text) || md5(n::text), 40), n * 1e30 + 1, 'Sample', n::text)
      from generate_series(${wallets + 1}::integer, ${size}) as n`;
    await listGrants(sql);
    wallets = size;
    await start(await preview());
    await finish();

    const file = await treeFile();
    const values: string[][] = file.values.map(({ value }: { value: string[] }) => value);
    const expected = StandardMerkleTree.of(values, LEAF_ENCODING, { sortLeaves: false });
    expect(values).toHaveLength(size);
    expect(file).toMatchObject(expected.dump());
    for (const index of [0, size >> 1, size - 1]) {
      const [wallet, total] = values[index]!;
      expect(await database.call('claim_proof', wallet!)).toMatchObject({
        leaf: { root: expected.root, total, proof: expected.getProof(index) },
      });
    }
  }
});

test('the verifier refuses a tree that pays anything but what it lists', () => {
  const [one, two] = [randomAddress(), randomAddress()];
  const fileOf = (total: number, ...leaves: [string, number][]) => ({
    ...StandardMerkleTree.of(
      leaves.map(([wallet, amount]) => [wallet, String(amount)]),
      LEAF_ENCODING,
    ).dump(),
    epoch: 1,
    chainId: 1,
    distributor: randomAddress(),
    total: String(total),
  });
  const sound = fileOf(12, [one, 5], [two, 7]);
  const [first, second] = sound.values;
  const faults = {
    'not among its values': { ...sound, values: [first], total: '5' },
    'do not match': { ...sound, values: [first, { ...second, value: [two, '8'] }], total: '13' },
    'add up to 12, not 11': { ...sound, total: '11' },
    'listed twice': fileOf(12, [one, 5], [one, 7]),
    'At "format"': { hello: 'world' },
  };
  for (const [message, file] of Object.entries(faults))
    expect(() => verifyTree(file)).toThrow(message);
  for (const later of [fileOf(13, [one, 4], [two, 9]), fileOf(20, [two, 20])]) {
    expect(() => requireNoLowerLeaf(verifyTree(sound), verifyTree(later))).toThrow(`${one} had 5`);
  }
});
