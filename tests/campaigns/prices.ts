// Against Uniswap's own bytecode: its factory makes the pools.
import { createRequire } from 'node:module';
import type { Address } from 'viem';
import { beforeAll, describe, expect, test } from 'vitest';
import { deploy } from '#local/chain/deploy.ts';
import type { Artifact } from '#cli/generate/solidity.ts';
import { newAddress } from '../farcaster/helpers.ts';
import { PROTOCOLS, type Protocol } from '../frames/helpers.ts';
import { community, create, samples, screens, write } from './stack.ts';

function uniswap(name: string): Artifact {
  const { abi, bytecode } = createRequire(import.meta.url)(
    `@uniswap/v3-core/artifacts/contracts/${name}.sol/${name}.json`,
  );
  return { abi, bytecode };
}

const [FACTORY, POOL] = [uniswap('UniswapV3Factory'), uniswap('UniswapV3Pool')];
type Coin = { address: Address; decimals: number };

describe('a price card', () => {
  let fields: Record<string, unknown>;
  let emptyPool: Address;

  beforeAll(async () => {
    const { client, chainId } = community.bren.chain;
    const factory = await deploy(client, FACTORY);
    const provider = await deploy(client, samples.SampleProvider);
    const coin = async (symbol: string, decimals: number) => ({
      address: await deploy(client, samples.SampleCoin, [symbol, decimals]),
      decimals,
    });

    async function pool(base: Coin, quote: Coin, price: number, isFilled = true) {
      const args = [base.address, quote.address, 3000];
      await write(factory, FACTORY.abi, 'createPool', ...args);
      const address = (await client.readContract({
        address: factory,
        abi: FACTORY.abi,
        functionName: 'getPool',
        args,
      })) as Address;
      const ratio = price * 10 ** (quote.decimals - base.decimals);
      const root = Math.sqrt(base.address < quote.address ? ratio : 1 / ratio);
      await write(address, POOL.abi, 'initialize', BigInt(root * 2 ** 96));
      if (isFilled) await write(provider, samples.SampleProvider.abi, 'fill', address);
      return address;
    }

    const [usd, eth, btc, own] = [
      await coin('USDC', 6),
      await coin('WETH', 18),
      await coin('WBTC', 8),
      await coin('SMPL', 18),
    ];
    fields = {
      kind: 'price',
      chain_id: chainId,
      dollar: usd.address,
      eth_pool: await pool(eth, usd, 2500.25),
      btc_pool: await pool(btc, usd, 97_000),
      token_pool: await pool(own, eth, 0.000002),
    };
    emptyPool = await pool(own, usd, 1000, false);
  });

  const read = async (changes = {}, protocol: Protocol = 'frame') =>
    screens.walk(
      await (await create({ ...fields, ...changes })).open(protocol),
      community.stranger(),
      'See the prices',
    );

  test.each(PROTOCOLS)(
    'as a %s shows three prices, and the time of their block',
    async (protocol) => {
      const { client } = community.bren.chain;
      const card = await read({}, protocol);
      expect(card.text).toContain('ETH: $2,500.25\nBTC: $97,000\nSMPL: $0.005');
      await client.increaseTime({ seconds: 3600 });
      await client.mine({ blocks: 1 });
      const time = new Date(Number((await client.getBlock()).timestamp) * 1000)
        .toISOString()
        .slice(11, 19);
      expect((await screens.walk(card, community.stranger(), 'Refresh')).text).toContain(
        `${time} UTC`,
      );
    },
  );

  test('gives no price for a pool that is empty or is not a pool', async () => {
    const { text } = await read({ token_pool: emptyPool, btc_pool: newAddress() });
    expect(text).toContain('ETH: $2,500.25\nBTC: Could not be read\nOur token: Could not be read');
  });

  test.each([{ chain_id: 1 }, { dollar: newAddress() }])(
    'is an error card with %j',
    async (changes) => {
      const { text } = await read(changes);
      expect(text).toContain('No prices just now');
      expect(text).not.toContain('$');
    },
  );
});
