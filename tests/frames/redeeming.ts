import { beforeAll, describe, expect, test } from 'vitest';
import { formatCode } from '#shared/codes/code.ts';
import { addSampleToken, officeOn, redeem, signUp } from '../support/affiliates.ts';
import { newAddress } from '../farcaster/helpers.ts';
import { PROTOCOLS, type Protocol } from './helpers.ts';
import { community, screens } from './stack.ts';

const FIVE = 5n * 10n ** 18n;

describe('redeeming', () => {
  let newCodes: (count: number) => Promise<string[]>;
  beforeAll(async () => {
    await addSampleToken(community.sql);
    const affiliate = await (await officeOn(community.sql)).newAffiliate(100n * FIVE);
    const tomorrow = new Date(Date.now() + 86_400_000).toISOString();
    newCodes = async (count) =>
      (await affiliate.createEvent(Array(count).fill(FIVE), tomorrow)).codes.map(
        ({ code }) => code,
      );
  });

  async function type(protocol: Protocol, { fid }: { fid: number }, input: string) {
    const { json, screen } = await screens.press(await screens.open(protocol, 'redeem'), 'Redeem', {
      fid,
      input,
    });
    return screen?.text ?? json!.message;
  }
  const payoutsTo = (address: string) =>
    community.sql`select amount from bren.payouts where address = ${address}`;

  test.each(PROTOCOLS)('a %s pays a code once, to the verified address', async (protocol) => {
    const [code, second] = await newCodes(2);
    const [ana, bo] = [community.stranger(), community.stranger()];
    expect(await type(protocol, ana, 'not a code')).toContain("We don't know that code");
    expect(await type(protocol, community.stranger({ addresses: [] }), code!)).toContain(
      'First verify',
    );
    expect(await type(protocol, ana, formatCode(code!).toLowerCase())).toContain('5 BREN for you');
    expect(await type(protocol, ana, code!)).toContain('5 BREN for you');
    expect(await type(protocol, bo, code!)).toContain('already been used');
    expect(await payoutsTo(ana.addresses[0]!)).toEqual([{ amount: String(FIVE) }]);

    community.network.describe({ fid: ana.fid, addresses: [newAddress()] });
    expect(await type(protocol, ana, second!)).toContain('already had a code');
  });

  test('a member who had a code on the site gets no second one here', async () => {
    const [code, second] = await newCodes(2);
    const [person, account] = [await signUp(community.sql), community.stranger()];
    await person.link('farcaster', String(account.fid));
    expect(await redeem(community.sql, code!, newAddress(), person.userId)).toHaveProperty(
      'amount',
    );
    expect(await type('snap', account, second!)).toContain('already had a code');
  });

  test('a wrong code is answered as unknown', async () => {
    expect(await type('snap', community.stranger(), 'wrong')).toContain("We don't know that code");
  });
});
