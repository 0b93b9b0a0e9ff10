import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { erc20Abi, getAddress, parseEther, zeroAddress } from 'viem';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { formatCode } from '#shared/codes/code.ts';
import { REFUSALS } from '#shared/codes/redemption.ts';
import { hold } from '#cli/backup/hold.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import {
  expectAccessible,
  hasChromium,
  signIn,
  startBrenWithSite,
  visit,
  type BrowsableBren,
} from '../support/browser.ts';
import { hasSystemPackage, setClock } from '../support/index.ts';
import { january, officeOn, personOf, redeem, signUp } from '../support/affiliates.ts';
import { randomAddress } from '../support/addresses.ts';
import { poppler, scanPage } from './scan-pdf.ts';

const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click();
const fill = (page: Page, name: string, text: string) =>
  page.getByRole('textbox', { name, exact: true }).fill(text);
const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

describe.runIf(hasChromium())('on the site', () => {
  let bren: BrowsableBren;
  let office: Awaited<ReturnType<typeof officeOn>>;
  beforeAll(async () => {
    bren = await startBrenWithSite({ chain: true });
    await setClock(bren.sql, january(5));
    office = await officeOn(bren.sql);
    await bren.sql`select bren.appoint_admin('admin@sample.example')`;
  });
  afterAll(() => expectCleanAudit(bren.sql).finally(bren.stop));

  /** An approved affiliate, signed in on a page of their own. */
  async function affiliateAtDesk(email: string) {
    const page = await bren.newPage();
    await signIn(page, email);
    await page.request.get('/settings');
    const [user] = await bren.sql`select id from auth.users where email = ${email}`;
    const person = personOf(bren.sql, user!.id, email);
    const id = await person.apply();
    await office.review(id, true, String(parseEther('100000')));
    return { ...person, id, page };
  }

  test('a member applies, is approved and creates an event, and a guest redeems and is paid', async () => {
    const ana = await bren.newPage({ timezoneId: 'Asia/Tokyo' });
    await signIn(ana, 'ana@sample.example');
    await visit(ana, '/affiliates');
    await fill(ana, 'Organization', '<b>Sample</b> Club');
    await fill(ana, 'What are the codes for?', 'Monthly meetups');
    await press(ana, 'Apply');
    await see(ana, 'Your application is with the admins.');

    const admin = await bren.newPage();
    await signIn(admin, 'admin@sample.example');
    await visit(admin, '/admin/affiliates');
    await expectAccessible(admin);
    await press(admin, 'Approve <b>Sample</b> Club');
    await fill(admin, 'Weekly allocation, in BREN', '2,000');
    await press(admin, 'Approve');
    await see(admin, 'Nobody is waiting');

    await visit(ana, '/settings');
    await ana.getByRole('link', { name: 'Affiliates', exact: true }).click();
    await ana.getByRole('link', { name: 'Create an event' }).click();
    await fill(ana, 'Name', 'Sample meetup');
    await ana.getByLabel('Expires').fill('2027-01-09T18:00');
    const type = (name: string, text: string) => ana.locator(`[name=${name}]`).fill(text);
    await type('count_0', '2');
    await type('amount_0', '1.000');
    await type('count_1', '2');
    await type('amount_1', '0,5');
    await press(ana, 'Create event');
    await see(ana, '1.000 can be read two ways');
    await expectAccessible(ana);
    await type('amount_0', '1,000.000000000000000001');
    await press(ana, 'Create event');
    await see(ana, 'add up to 2,001.000000000000000002 BREN, and you have 2,000 BREN');
    await type('count_0', '1');
    await press(ana, 'Create event');
    await see(ana, '0 of 3 redeemed');
    const codes = await bren.sql`
      select code, bren.iso_time(expires_at) as expiry, event_id from bren.codes
      join bren.events on events.id = event_id where name = 'Sample meetup' order by number`;
    expect(codes[0]!.expiry).toBe('2027-01-09T09:00:00.000Z');

    const kiosk = await ana.context().newPage();
    await visit(kiosk, `/affiliates/events/${codes[0]!.event_id}/kiosk`);
    await see(kiosk, formatCode(codes[0]!.code));
    expect(await kiosk.content()).not.toContain(formatCode(codes[1]!.code));

    const wallet = getAddress(randomAddress());
    const guest = await bren.newPage({ viewport: { width: 390, height: 800 } });
    await guest.addInitScript(`window.ethereum = { request: async () => ['${wallet}'] }`);
    await visit(guest, '/r');
    await fill(guest, 'Code', formatCode(codes[0]!.code).toLowerCase());
    await press(guest, 'Check the code');
    await fill(guest, 'Wallet address', zeroAddress);
    await press(guest, 'Receive 1,000.000000000000000001 BREN');
    await see(guest, REFUSALS.zero_address.message());
    await expectAccessible(guest);
    await press(guest, 'Connect your wallet');
    await expect.poll(() => guest.getByLabel('Wallet address').inputValue()).toBe(wallet);
    await press(guest, /^Receive/);
    await see(guest, 'The tokens are in your wallet.');
    const [paid] = await bren.sql`
      select transaction_hash from bren.payouts where address = ${wallet.toLowerCase()}`;
    await see(guest, paid!.transaction_hash);
    expect(await bren.chain.balanceOf(wallet)).toBe(parseEther('1000') + 1n);

    await see(kiosk, formatCode(codes[1]!.code));
    await expectAccessible(kiosk);
    await kiosk.close();
    await see(ana, '1 of 3 redeemed');
    await press(ana, 'Cancel code 3');
    await press(ana, 'Cancel the code');
    await see(ana, '1 code cancelled, and 0.5 BREN refunded.');
    await see(ana, '50%');
    await expectAccessible(ana);

    await visit(guest, `/r/${codes[1]!.code}`);
    await fill(guest, 'Wallet address', wallet);
    await press(guest, 'Receive 0.5 BREN');
    await see(guest, REFUSALS.already_had_one.message());

    await visit(admin, `/admin/payouts?wallet=${wallet}`);
    await admin.getByRole('row', { name: /1,000\.000000000000000001 BREN Paid/ }).waitFor();
    await expectAccessible(admin);
  }, 300_000);

  test("a live refresh keeps a form's notice, whether it comes before the answer or after", async () => {
    const { page, createEvent } = await affiliateAtDesk('live@sample.example');
    const { id, codes } = await createEvent(Array(3).fill(parseEther('1')));
    const notice = page.getByText('1 code cancelled, and 1 BREN refunded.');
    await visit(page, `/affiliates/events/${id}`);
    // The answer is held until the refresh has taken away the form that waits for it.
    await page.route(/cancelCodes/, async (route) => {
      const response = await route.fetch();
      await see(page, '0 of 2 redeemed');
      await route.fulfill({ response });
    });

    await press(page, 'Cancel code 3');
    await press(page, 'Cancel the code');
    await notice.waitFor();
    await redeem(bren.sql, codes[0]!.code);
    await see(page, '1 of 2 redeemed');
    expect(await notice.isVisible()).toBe(true);
  });

  test('each state of a code has its own message, and a code can be redeemed without scripts', async () => {
    const raj = await office.newAffiliate();
    const { id, codes } = await raj.createEvent([1, 2, 3]);
    const early = await raj.createEvent([4], january(8), { starts_at: january(7) });
    const brief = await raj.createEvent([5], '2027-01-05T23:00Z');
    await raj.call('cancel_codes', { event_id: id, numbers: [2] });
    await redeem(bren.sql, codes[0]!.code);
    await setClock(bren.sql, january(6));

    const page = await bren.newPage({ javaScriptEnabled: false });
    for (const [state, code] of [
      ['used', codes[0]!.code],
      ['cancelled', codes[1]!.code],
      ['not_started', early.codes[0]!.code],
      ['expired', brief.codes[0]!.code],
      ['unknown_code', 'nonsense-日本'],
    ] as const) {
      await page.goto(`/r/${code}`);
      await see(page, REFUSALS[state].message());
    }

    const wallet = randomAddress();
    await page.goto(`/r/${codes[2]!.code}`);
    await fill(page, 'Wallet address', wallet);
    await press(page, /^Receive/);
    await see(page, wallet);
    await expect.poll(() => bren.chain.balanceOf(wallet)).toBe(3n);
  });

  test('a rate limit counts the address that a visitor comes from, whatever their headers say', async () => {
    await bren.sql`delete from bren.rate_limits`;
    const names = ['x-bren-visitor', 'x-forwarded-for', 'cf-connecting-ip', 'x-real-ip'];
    const headers = Object.fromEntries(names.map((name) => [name, '192.0.2.1']));
    await fetch(`${bren.siteUrl}/proxy`, { headers });
    expect(await bren.sql`select key from bren.rate_limits where key like '% for %'`).toEqual([
      { key: 'proxy requests from 127.0.0.1/32 for 127.0.0.1/32' },
    ]);
  });

  test.runIf(hasSystemPackage('poppler-utils', 'pdftoppm'))(
    'the PDF and the CSV hold more codes than the Data API gives at once, and the cards scan',
    async () => {
      const mei = await affiliateAtDesk('mei@sample.example');
      const amounts = [...Array(1003).fill(parseEther('0.5')), parseEther('25') + 1n];
      const name = '=Sample 東京 Встреча 🎉';
      const { id, codes } = await mei.createEvent(amounts, january(8), { name });
      await mei.call('cancel_codes', { event_id: id, numbers: [2] });
      const download = async (file: string) =>
        (await mei.page.request.get(`/affiliates/events/${id}/${file}`, { timeout: 0 })).body();
      const printed = codes.filter(({ number }) => number !== 2).map(({ code }) => code);
      const urls = printed.map((code) => `${bren.siteUrl}/r/${code}`);

      const a4 = await download('cards.pdf?paper=a4&zone=Asia/Tokyo');
      expect(String(poppler('pdfinfo', a4, '-'))).toMatch(/Pages: +101\n.*\(A4\)/s);
      expect(
        String(poppler('pdfimages', a4, '-list', '-'))
          .trim()
          .split('\n'),
      ).toHaveLength(2);
      expect(scanPage(a4, 101)).toEqual(urls.slice(1000));
      const text = String(poppler('pdftotext', a4, '-raw', '-', '-'));
      expect(text.match(/\b(\w{4}-){3}\w{4}\b/g)).toEqual(printed.map(formatCode));
      for (const words of ['25.000000000000000001BREN', '東京Встреча', 'Jan9,2027,5:00AMGMT+9']) {
        expect(text.slice(-600).replace(/\s/g, '')).toContain(words);
      }

      const letter = await download('cards.pdf?paper=letter&last=11');
      expect(String(poppler('pdfinfo', letter, '-'))).toMatch(/Pages: +1\n.*\(letter\)/s);
      expect(scanPage(letter, 1)).toEqual(urls.slice(0, 10));

      const rows = parse(await download('codes.csv'), { columns: true, bom: true });
      expect(rows).toHaveLength(1004);
      expect([rows[1], rows[1003]]).toMatchObject([
        { number: '2', amount: '0.5', state: 'cancelled', event: `'${name}` },
        { url: urls.at(-1), amount: "'25.000000000000000001", state: 'open' },
      ]);
    },
  );

  test("an admin's forms reject, suspend and restore, and refuse what cannot be read", async () => {
    const admin = await bren.newPage();
    await signIn(admin, 'admin@sample.example');
    const { page, id } = await affiliateAtDesk('sam@sample.example');
    const applicant = await (await signUp(bren.sql)).apply();
    async function decide(action: string, affiliate_id: string, fields = {}) {
      const response = await admin.request.post(`/admin/affiliates?/${action}`, {
        form: { affiliate_id, ...fields },
        headers: { origin: bren.siteUrl, accept: 'text/html' },
      });
      const [row] = await bren.sql`select status from bren.affiliates where id = ${affiliate_id}`;
      return `${response.status()} ${row!.status}`;
    }

    expect(await decide('refuse', applicant)).toBe('400 pending');
    expect(await decide('refuse', applicant, { reason: 'Tell us more' })).toBe('200 rejected');
    expect(await decide('refuse', id, { reason: 'Codes were posted' })).toBe('200 suspended');
    expect(await (await page.request.get('/settings')).text()).toContain('Codes were posted');
    expect(await decide('approve', id, { allocation: '1.000' })).toBe('400 suspended');
    expect(await decide('approve', id, { allocation: '0,5' })).toBe('200 approved');
    expect(await (await page.request.get('/affiliates')).text()).toContain('0.5 BREN');
  });

  test('after a restore, an affiliate reissues a paused event and an admin settles a held payout', async () => {
    const { sql, chain } = bren;
    const kim = await affiliateAtDesk('kim@sample.example');
    const { id, codes } = await kim.createEvent([parseEther('1'), parseEther('2')]);
    const guest = randomAddress();
    await sql.begin(async (tx) => {
      await redeem(tx, codes[0]!.code, guest);
      await hold(tx, true);
    });

    await visit(kim.page, `/affiliates/events/${id}`);
    await see(kim.page, 'Paused after a restore');
    await press(kim.page, 'Reissue codes');
    await press(kim.page, 'Reissue them');
    await see(kim.page, '1 code reissued.');
    expect(await kim.query('select state from events')).toEqual([{ state: 'open' }]);

    await chain.client.impersonateAccount({ address: chain.faucet });
    const hash = await chain.client.writeContract({
      account: chain.faucet,
      address: chain.token,
      abi: erc20Abi,
      functionName: 'transfer',
      args: [guest, parseEther('1')],
    });
    await sql`select bren.appoint_admin(${kim.email})`;
    await visit(kim.page, `/admin/payouts?wallet=${guest}`);
    for (const [typed, result] of [
      ['0x12', 'is 0x and 64 hexadecimal digits'],
      [`0x${'12'.repeat(32)}`, 'The node knows no mined transaction'],
      [hash, /^Paid$/],
    ] as const) {
      await press(kim.page, /^Settle payout/);
      await fill(kim.page, 'Transaction hash', typed);
      await press(kim.page, 'Check and settle');
      const place = typed === '0x12' ? kim.page : kim.page.getByRole('table');
      await place.getByText(result).first().waitFor();
    }
  });

  test("another affiliate gets nothing of an event's pages and files, and cannot cancel it", async () => {
    const { id } = await (await office.newAffiliate()).createEvent([1]);
    const { request } = (await affiliateAtDesk('other@sample.example')).page;
    const path = `/affiliates/events/${id}`;
    const statuses = [];
    for (const rest of ['', '/progress', '/kiosk', '/kiosk/screen', '/cards.pdf', '/codes.csv']) {
      statuses.push((await request.get(path + rest)).status());
    }
    const post = { form: {}, headers: { origin: bren.siteUrl } };
    statuses.push((await request.post(`${path}?/cancelEvent`, post)).status());
    expect(statuses).toEqual(Array(7).fill(404));
    expect(await bren.sql`select closed_as from bren.events where id = ${id}`).toEqual([
      { closed_as: null },
    ]);
  });
});
