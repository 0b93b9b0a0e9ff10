import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { expectAccessible, signInLink, visit } from '../../support/browser.ts';
import { press, sees, type Scene } from '../scene.ts';

const opensSettings = async (page: Page) =>
  (await page.request.get('/settings', { maxRedirects: 0 })).status() === 200;

export function signInLinks(scene: Scene) {
  const post = (page: Page, path: string, form: Record<string, string>, origin = scene.siteUrl) =>
    page.request.post(path, { form, headers: { origin, accept: 'text/html' }, maxRedirects: 0 });

  test('a link says whose it is, and changes nothing until its button is pressed', async () => {
    const page = await scene.signedIn('visitor@sample.example');
    const link = await signInLink(scene, 'sender@sample.example', '/settings');
    await visit(page, link);
    await sees(page, 'This link signs you in as sender@sample.example');
    await sees(page, 'takes the place of that sign-in');
    await expectAccessible(page);
    expect((await post(page, link, {}, 'https://elsewhere.example')).status()).toBe(403);
    await visit(page, '/settings');
    await sees(page, 'visitor@sample.example');

    await visit(page, link);
    await press(page, 'Sign in');
    await sees(page, 'Your settings');
    await sees(page, 'sender@sample.example');
    expect((await page.request.get(link, { maxRedirects: 0 })).headers().location).toContain(
      'link=failed',
    );
  });

  test('ten wrong codes close the form for that address, and its emailed link still works', async () => {
    const [email, other] = ['guessed@sample.example', 'bystander@sample.example'];
    const page = await scene.newPage();
    for (const address of [email, other]) await post(page, '/sign-in?/send', { email: address });
    const verify = async (address: string, code = scene.mailbox.latest(address)!.code!) =>
      (await post(page, '/sign-in?/verify', { email: address, code })).status();

    const guesses = Array.from({ length: 12 }, (_, at) =>
      verify(at % 2 ? email : email.toUpperCase(), '1234567890'),
    );
    expect((await Promise.all(guesses)).filter((status) => status === 429)).toHaveLength(2);
    expect(await verify(email)).toBe(429);
    expect(await verify(other)).toBe(303);

    const owner = await scene.newPage();
    await visit(owner, scene.mailbox.latest(email)!.link!);
    await press(owner, 'Sign in');
    await sees(owner, 'Your settings');
  });

  test('after a flood of made-up links the page names nobody, and signs in only who is expected', async () => {
    onTestFinished(async () => {
      await scene.sql`delete from bren.rate_limits where key = 'sign-in links'`;
    });
    await scene.sql`select bren.preview_sign_in(encode(sha224(int4send(n)), 'hex')) from generate_series(1, 30) as n`;
    const page = await scene.newPage();
    async function open(sentTo: string) {
      await visit(page, await signInLink(scene, sentTo, '/settings'));
      expect(await page.locator('main').innerText()).not.toContain(sentTo);
      await page.getByLabel('The address that this link was sent to').fill('mine@sample.example');
      await press(page, 'Sign in');
    }
    await open('theirs@sample.example');
    await sees(page, 'is not yours');
    expect(await opensSettings(page)).toBe(false);
    await open('mine@sample.example');
    await sees(page, 'Your settings');
  });

  test('a copied cookie stops at signing out, or when an admin ends the sessions', async () => {
    const email = 'copied@sample.example';
    const page = await scene.signedIn(email, '/settings');
    const copy = await scene.newPage();
    await copy.context().addCookies(await page.context().cookies());
    expect(await opensSettings(copy)).toBe(true);
    await press(page, 'Sign out');
    await page.getByRole('link', { name: 'Sign in', exact: true }).first().waitFor();
    expect(await opensSettings(copy)).toBe(false);

    const stolen = await scene.signedIn(email);
    const [member] =
      await scene.sql`select member_id from bren.identities where external_id = ${email}`;
    const admin = await scene.asAdmin(`/admin/members/${member!.member_id}`);
    await press(admin, 'Sign out everywhere');
    await admin.getByRole('dialog').getByRole('button', { name: 'Sign out everywhere' }).click();
    await sees(admin, /Ended \d+ session/);
    expect(await opensSettings(stolen)).toBe(false);
  });
}
