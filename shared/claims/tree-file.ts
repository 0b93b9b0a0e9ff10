import type { Database } from '../database/client.ts';
import { textStream } from '../lib/text-stream.ts';
import type { Distributor } from './contract.ts';
import { LEAF_ENCODING, NODES_PER_PAGE } from './tree.ts';
import type { PublishedEpoch } from './types.ts';

const PAGES_PER_PIECE = 4;
const VALUES_PER_PIECE = 2000;

async function* pieces(
  database: Database,
  { chainId, address }: Distributor,
  { number, wallets, total }: PublishedEpoch,
): AsyncGenerator<string> {
  async function* items(
    source: 'tree_hashes_text' | 'tree_values_text',
    count: number,
    step: number,
  ): AsyncGenerator<string> {
    for (let first = 0; first < count; first += step) {
      const text = await database.call(source, number, first, first + step - 1);
      yield `${first === 0 ? '' : ','}\n${text}`;
    }
  }

  const about = { epoch: number, chainId, distributor: address, total };
  const head = JSON.stringify({ format: 'standard-v1', leafEncoding: LEAF_ENCODING, ...about });
  yield `${head.slice(0, -1)},"tree":[`;
  yield* items('tree_hashes_text', (2 * wallets) / NODES_PER_PAGE, PAGES_PER_PIECE);
  yield '\n],"values":[';
  yield* items('tree_values_text', wallets, VALUES_PER_PIECE);
  yield '\n]}\n';
}

/** The JSON that StandardMerkleTree.load takes, read from Postgres only as fast as it is taken. */
export function streamTreeFile(
  database: Database,
  distributor: Distributor,
  epoch: PublishedEpoch,
): ReadableStream<Uint8Array> {
  return textStream(pieces(database, distributor, epoch));
}
