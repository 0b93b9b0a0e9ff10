import { randomUUID } from 'node:crypto';
import { getAddress, zeroAddress } from 'viem';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { formatCode } from '#shared/codes/code.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { setClock, startBren, type Bren } from '../support/index.ts';
import { addSampleToken, january, officeOn, signUp, TOKEN_ADDRESS } from '../support/affiliates.ts';
import { randomAddress } from '../support/addresses.ts';
import { signedInClient } from './signed-in.ts';

const UNKNOWN = '0000-0000-0000-0000';
const MISTYPED = getAddress(`0x${'ab'.repeat(20)}`).replace(/[A-F]/, (capital) =>
  capital.toLowerCase(),
);

let bren: Bren;
let office: Awaited<ReturnType<typeof officeOn>>;
beforeAll(async () => {
  bren = await startBren();
  await addSampleToken(bren.sql);
  office = await officeOn(bren.sql);
});
beforeEach(async () => {
  await setClock(bren.sql, january(5));
});
afterAll(async () => {
  try {
    await expectCleanAudit(bren.sql);
    const codes = await bren.sql`select code from bren.codes`;
    expect(codes.filter(({ code }) => bren.logs.join().includes(code))).toEqual([]);
  } finally {
    await bren.stop();
  }
});

async function request(init: RequestInit) {
  const response = await fetch(`${bren.apiUrl}/functions/v1/redeem`, init);
  const body = await response.json();
  const summary = `${response.status} ${body.error?.code ?? body.amount}`;
  return { summary, body, headers: response.headers };
}
const post = async (code: unknown, address: unknown = randomAddress(), headers = {}) =>
  (await request({ method: 'POST', headers, body: JSON.stringify({ code, address }) })).summary;
const lookUp = (code: string, headers = {}) =>
  request({ headers: { 'x-bren-code': code, ...headers } });

async function newEvent(amounts: number[], more = {}) {
  const owner = await office.newAffiliate();
  const { id, codes } = await owner.createEvent(amounts, january(8), more);
  return { owner, id, codes: codes.map(({ code }) => code) as [string, string, string, string] };
}

test('20 people race for one code, and one is paid', async () => {
  const { codes } = await newEvent([77]);
  const wallets = Array.from({ length: 20 }, randomAddress);
  const answers = await Promise.all(wallets.map((wallet) => post(codes[0], wallet)));
  expect(answers.toSorted()).toEqual(['200 77', ...Array(19).fill('409 used')]);
  expect(await bren.sql`select address from bren.payouts where amount = 77`).toEqual([
    { address: wallets[answers.indexOf('200 77')] },
  ]);
});

test('the same wallet gets the same answer, however it types, and even after the expiry', async () => {
  const [code] = (await newEvent([78])).codes;
  const wallet = `0x${'ab'.repeat(20)}`;
  const typed = ` ${formatCode(code).toLowerCase().replaceAll('0', 'o').replaceAll('1', 'l')} `;
  expect(await post(typed, getAddress(wallet))).toBe('200 78');
  await setClock(bren.sql, january(9));
  for (const spelling of [wallet, wallet.toUpperCase(), MISTYPED]) {
    expect(await post(code, spelling)).toBe('200 78');
  }
  expect(await bren.sql`select from bren.payouts where amount = 78`).toHaveLength(1);
});

test('a bad address is refused with its own reason, and the code stays usable', async () => {
  const [code] = (await newEvent([5])).codes;
  for (const [address, answer] of [
    [MISTYPED, '400 bad_checksum'],
    [zeroAddress, '400 zero_address'],
    [TOKEN_ADDRESS, '400 token_address'],
    [null, '400 address_required'],
    ['0x1234', '400 bad_address'],
    ['sample.eth', '400 bad_address'],
    [42, '400 bad_address'],
  ]) {
    expect(await post(code, address)).toBe(answer);
  }
  expect(await post(42)).toBe('400 bad_code');
  expect(await post(code)).toBe('200 5');
});

test('each state of a code has its own answer, and a look-up spends nothing', async () => {
  const { owner, id, codes } = await newEvent([1, 2, 3], { starts_at: january(6) });
  const states = (code: string) =>
    lookUp(code).then(async ({ body }) => [body.state, await post(code)]);
  expect(await states(codes[0])).toEqual(['not_started', '409 not_started']);

  await setClock(bren.sql, january(6));
  await owner.call('cancel_codes', { event_id: id, numbers: [2] });
  expect(await states(codes[0])).toEqual(['open', '200 1']);
  expect(await states(codes[0])).toEqual(['used', '409 used']);
  expect(await states(codes[1])).toEqual(['cancelled', '410 cancelled']);

  await setClock(bren.sql, january(8));
  expect(await states(codes[2])).toEqual(['expired', '410 expired']);
  expect([await post(UNKNOWN), await post('\0')]).toEqual(['404 unknown_code', '404 unknown_code']);
});

test('a look-up shows the payout only to somebody who knows its wallet', async () => {
  const [code] = (await newEvent([5])).codes;
  const wallet = randomAddress();
  await post(code, wallet);
  const { body, headers } = await lookUp(code, { 'x-bren-address': wallet });
  expect(body.payout).toMatchObject({ status: 'queued', address: wallet });
  expect(headers.get('cache-control')).toBe('no-store');
  expect((await lookUp(code, { 'x-bren-address': randomAddress() })).body.payout).toBeNull();
});

test("a member's wallets share one code, whenever they were linked or unlinked", async () => {
  const { codes } = await newEvent([1, 2, 3]);
  const [first, second, third] = [randomAddress(), randomAddress(), randomAddress()];
  const guest = await signUp(bren.sql);
  expect(await post(codes[0], first)).toBe('200 1');
  await guest.link('wallet', first);
  await guest.link('wallet', second);
  expect(await post(codes[1], first)).toBe('409 already_had_one');
  expect(await post(codes[1], second)).toBe('409 already_had_one');

  const later = await newEvent([1, 2]);
  await post(later.codes[0], first);
  await bren.sql`select bren.detach_identity(id) from bren.identities where external_id = ${first}`;
  expect(await post(later.codes[1], second)).toBe('409 already_had_one');
  expect(await post(codes[1], third)).toBe('200 2');
});

test('an event can let one wallet have several codes', async () => {
  const { codes } = await newEvent([1, 2], { one_per_wallet: false });
  const wallet = randomAddress();
  expect([await post(codes[0], wallet), await post(codes[1], wallet)]).toEqual(['200 1', '200 2']);
});

test('a signed-in member is paid at their linked wallet, and has one code whatever wallet they give', async () => {
  const email = `${randomUUID()}@sample.example`;
  const { session } = (await (await signedInClient(bren, email)).auth.getSession()).data;
  const signedIn = { authorization: `Bearer ${session!.access_token}` };

  const { codes } = await newEvent([1, 2]);
  expect(await post(codes[0], null, signedIn)).toBe('400 address_required');
  expect(await post(codes[0], randomAddress(), signedIn)).toBe('200 1');
  expect(await post(codes[1], randomAddress(), signedIn)).toBe('409 already_had_one');

  const wallet = randomAddress();
  await bren.sql`
    select bren.merge_members(
      (bren.ensure_identity('email', ${email})).member_id, (bren.ensure_identity('wallet', ${wallet})).member_id)`;
  const [code] = (await newEvent([3])).codes;
  const spoiled = { authorization: `${signedIn.authorization.slice(0, -8)}AAAAAAAA` };
  expect(await post(code, null, spoiled)).toBe('401 not_signed_in');
  expect([await post(code, null, signedIn), await post(code, null, signedIn)]).toEqual([
    '200 3',
    '200 3',
  ]);
  expect(await bren.sql`select from bren.payouts where address = ${wallet}`).toHaveLength(1);
  expect(
    await post(codes[1], randomAddress(), { authorization: `Bearer ${bren.publishableKey}` }),
  ).toBe('200 2');
});

test('wrong codes from the same wifi shut no guest out, and store no address', async () => {
  const { codes } = await newEvent([1, 2]);
  const guesses = Array.from({ length: 25 }, async (_, index) =>
    index % 2 ? post(UNKNOWN) : (await lookUp('nonsense')).summary,
  );
  expect(await Promise.all(guesses)).toEqual(Array(25).fill('404 unknown_code'));
  expect([(await lookUp(codes[0])).summary, await post(codes[1])]).toEqual(['200 1', '200 2']);
  expect(await bren.sql`select from bren.rate_limits`).toHaveLength(0);
});
