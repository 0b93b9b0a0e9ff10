import { parseEther } from 'viem';
import { describe, expect, test } from 'vitest';
import { expectAccessible, expectLoaded, hasChromium, visit } from '../support/browser.ts';
import { openInClient } from './host.ts';
import { bren, claimant, community } from './stack.ts';

describe.runIf(hasChromium())('in a client', () => {
  test('a member signs in with no cookie, adds the app, tips, and claims', async () => {
    const me = await claimant();
    await community.list('farcaster', me.fid, 'ALLIES');
    const friend = community.stranger();
    const { page, app, click, see, tab, opened } = await openInClient(me.fid, '/app');
    await see(`Hello, ${me.username}`);
    await see('500 of 500');
    await expectAccessible(page);
    await click('Add the app');
    await see('Notifications are on');

    await tab('Tip');
    await app.getByRole('textbox').fill('12');
    await click('Next');
    await see('Say who it is for');
    await app.getByRole('textbox').fill(`12 @${friend.username}`);
    await click('Next');
    await app.getByLabel('teamwork').check();
    await click('Next');
    await app.getByRole('button', { name: 'Tip 12 $bren' }).dblclick();
    await see(`You tipped 12 $bren to ${friend.username}`);
    await expectLoaded(app.locator('.card img'));
    await click('Home');
    await see('488 of 500');

    await tab('Redeem');
    await app.getByRole('textbox').fill('not a code');
    await click('Redeem');
    expect(await app.getByRole('alert').innerText()).toMatch(/code/);

    await tab('Claim');
    await click('Claim with your wallet');
    await see('arrived in the wallet');
    expect(await bren.chain.balanceOf(me.addresses[0]!)).toBe(parseEther('25'));

    await tab('Leaders');
    await app.getByRole('link', { name: me.username }).click();
    await expect.poll(() => opened).toEqual([expect.stringContaining('/members/')]);
    await see('Most thanked this week');
    expect(await page.context().cookies()).toEqual([]);
  });

  test('a screen’s tx button uses the client’s wallet', async () => {
    const { fid, addresses } = await claimant();
    const { click, see, wallet } = await openInClient(fid, '/app?screen=claim%2Fmine');
    wallet.declines = true;
    await click('Claim');
    await see('You declined in your wallet');
    wallet.declines = false;
    await click('Claim');
    await see(/Claimed|Not on the chain yet/);
    await expect.poll(() => bren.chain.balanceOf(addresses[0]!)).toBe(parseEther('25'));
  });

  test('a shared cast’s author is tipped by whoever signed in, whatever the link says', async () => {
    const [fan, named, author] = [
      await community.listed(),
      await community.listed(),
      community.stranger(),
    ];
    const { hash } = await community.cast(author, 'Shipped it!');
    const query = `castHash=${hash}&castFid=${author.fid}&viewerFid=${named.fid}`;
    const { app, click, see } = await openInClient(fan.fid, `/app/share?${query}`);
    await see(`Thank ${author.username}`);
    await click('Choose an amount and a value');
    await app.getByRole('textbox').fill('30 #tenacity');
    await click('Next');
    await click('Tip 30 $bren');
    await see(`You tipped 30 $bren to ${author.username}`);
    expect([await community.remaining(fan), await community.remaining(named)]).toEqual([470, 500]);
  });

  test('outside a client, it leads to Farcaster and to the site', async () => {
    const page = await bren.newPage();
    await visit(page, '/app?screen=redeem');
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Redeem a code');
    await page.getByRole('link', { name: 'Claim', exact: true }).click();
    await page.getByRole('heading', { name: 'Claim your tokens' }).waitFor();
  });
});
