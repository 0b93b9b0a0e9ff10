import { type Address, erc20Abi, type Hash, keccak256, parseEther } from 'viem';
import { beforeAll, describe, expect, test } from 'vitest';
import { deploy } from '#local/chain/deploy.ts';
import { STAND_IN_FEE } from '#local/stand-ins/decent/stand-in.ts';
import type { ShownScreen } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import { newAddress } from '../farcaster/helpers.ts';
import { community, create, decent, samples, screens, write } from './stack.ts';

const [APPROVE, MINT, MINT_FOR_ETH] = [
  'Approve 1.125 USDC',
  'Mint for 1.125 USDC',
  'Mint for 0.001 ETH',
];

describe('a paid mint', () => {
  let coin: Address;
  let shop: Address;
  let inCoin: object;
  let inEth: object;
  const anvil = () => community.bren.chain.client;

  beforeAll(async () => {
    coin = await deploy(anvil(), samples.SampleCoin, ['USDC', 6]);
    shop = await deploy(anvil(), samples.SampleShop, [coin]);
    const common = { kind: 'mint', chain_id: anvil().chain.id, contract: shop };
    inCoin = {
      ...common,
      signature: 'buy(address, uint256)',
      arguments: '{buyer}, 7',
      price: '1.125',
      currency: coin,
      token_id: '7',
    };
    inEth = { ...common, signature: 'mint(address to)', arguments: '{buyer}', price: '0.001' };
  });

  async function shopper(fields: object) {
    const buyer = { fid: community.stranger().fid, address: newAddress() as Address };
    await anvil().setBalance({ address: buyer.address, value: parseEther('1') });
    await anvil().impersonateAccount(buyer);
    const campaign = await create({ ...fields });
    const ask = async (screen: ShownScreen, label: string) =>
      (await screens.press(screen, label, buyer)).json!;
    const report = (screen: ShownScreen, label: string, transactionId: string) =>
      screens.walk(screen, { ...buyer, transactionId }, label);
    async function pay(screen: ShownScreen, label: string) {
      const {
        to,
        data,
        value = '0',
      } = (await ask(screen, label)).params as { to: Address; data: Hash; value?: string };
      const hash = await anvil().sendTransaction({
        account: buyer.address,
        to,
        data,
        value: BigInt(value),
      });
      await anvil().waitForTransactionReceipt({ hash });
      return hash;
    }
    return {
      buyer,
      campaign,
      ask,
      report,
      pay,
      offer: await screens.walk(await campaign.open(), buyer, 'Get it'),
    };
  }

  test('approves the exact price, mints, and believes only the chain', async () => {
    const { buyer, campaign, offer, ask, report, pay } = await shopper(inCoin);
    expect((await ask(offer, APPROVE)).message).toBe('This wallet holds less than 1.125 USDC.');
    const gift = await write(coin, samples.SampleCoin.abi, 'give', buyer.address, 10_000_000n);
    expect((await ask(offer, MINT)).message).toContain('First approve');
    expect((await report(offer, APPROVE, gift.transactionHash)).text).toContain('Not approved');

    const approval = await pay(offer, APPROVE);
    const args = [buyer.address, shop] as const;
    expect(
      await anvil().readContract({ address: coin, abi: erc20Abi, functionName: 'allowance', args }),
    ).toBe(1_125_000n);
    const approved = await report(offer, APPROVE, approval);
    expect((await report(approved, MINT, approval)).text).toContain('did not mint');
    const unknown = await report(approved, MINT, keccak256('0x01'));
    expect((await screens.walk(unknown, { fid: buyer.fid }, 'Check again')).text).toContain(
      'has not been mined',
    );

    const hash = await pay(approved, MINT);
    await campaign.pause();
    expect((await report(approved, MINT, hash)).text).toMatch(/^Minted/);
    expect((await ask(offer, APPROVE)).message).toContain('paused');
    const other = await shopper(inCoin);
    expect((await other.report(other.offer, MINT, hash)).text).toContain('did not mint');
    for (const changes of [{ token_id: '8' }, { contract: coin }]) {
      const elsewhere = await create({ ...inCoin, ...changes });
      expect((await elsewhere.open('snap', `/status/${hash}/${buyer.address}`)).text).toContain(
        'did not mint',
      );
    }
  });

  test("takes the chain's coin with no approval, and reports a revert", async () => {
    const { offer, report, pay, campaign } = await shopper({ ...inEth, has_mint_button: true });
    expect(offer.buttons.map(({ action }) => action)).toEqual(['tx', 'post', 'mint']);
    expect(offer.buttons[2]!.target).toBe(`eip155:31337:${shop}`);
    expect((await campaign.open('snap', '/buy')).buttons[0]!.action).toBe('open_mini_app');
    expect((await report(offer, MINT_FOR_ETH, await pay(offer, MINT_FOR_ETH))).text).toMatch(
      /^Minted/,
    );

    const hash = await anvil().sendTransaction({ to: shop, data: '0x12345678', gas: 100_000n });
    await anvil().waitForTransactionReceipt({ hash });
    expect((await report(offer, MINT_FOR_ETH, hash)).text).toContain('reverted');
  });

  test('hands over no transaction that would fail, lose the payment or pass a gate', async () => {
    for (const changes of [{ signature: 'missing(address)' }, { contract: newAddress() }]) {
      const { offer, ask } = await shopper({ ...inEth, ...changes });
      expect((await ask(offer, MINT_FOR_ETH)).message).toContain('would refuse');
    }
    const { offer, ask, campaign } = await shopper(inEth);
    await community.sql`update bren.campaigns set gate = gate || '{"follow_fid": 7}' where id = ${campaign.id}`;
    expect((await ask(offer, MINT_FOR_ETH)).message).toContain('First follow');
  });

  test('is paid from another chain through Decent, whose word is checked too', async () => {
    const { buyer, offer, ask, report } = await shopper(inEth);
    const chains = await screens.walk(offer, buyer, 'Pay from another chain');
    const { chainId, params } = (await ask(chains, 'ETH on Optimism')) as {
      chainId: string;
      params: Record<string, string>;
    };
    expect([chainId, params.value]).toEqual([
      'eip155:10',
      String(parseEther('0.001') + STAND_IN_FEE),
    ]);

    const paid = keccak256('0x02');
    const waiting = await report(chains, 'ETH on Optimism', paid);
    expect(waiting.text).toContain('Decent has not brought it');
    async function after(status: Parameters<typeof decent.report>[2]) {
      decent.report(10, paid, status);
      return (await screens.walk(waiting, { fid: buyer.fid }, 'Check again')).text;
    }
    expect(await after('Pending')).toContain('Decent has not brought it');
    expect(await after('Failed')).toContain('payment failed');
    expect(await after({ executedIn: keccak256('0x03') })).toContain('has not been mined');
    const executedIn = await anvil().sendTransaction(decent.callFor(params.data!)!);
    await anvil().waitForTransactionReceipt({ hash: executedIn });
    expect(await after({ executedIn })).toMatch(/^Minted/);
  });

  test("offers no other chain for a mint that would go to Decent's own contract", async () => {
    const { offer } = await shopper({ ...inEth, signature: 'mint()', arguments: '' });
    expect(offer.buttons.map(({ label }) => label)).toEqual([MINT_FOR_ETH]);
  });
});
