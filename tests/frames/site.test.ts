import { afterAll, beforeAll, expect, test } from 'vitest';
import { createScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { compactJfs, type Jfs } from '#platforms/farcaster/local/stand-in/signing.ts';
import { type BrowsableBren, startBrenWithSite } from '../support/browser.ts';

let bren: BrowsableBren;
beforeAll(async () => void (bren = await startBrenWithSite()));
afterAll(() => bren.stop());

test('the site serves a screen as a page that can run no script', async () => {
  const response = await fetch(`${bren.siteUrl}/f/home`);
  expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(response.headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; (?!.*script)/,
  );
  expect(response.headers.get('vary')).toContain('Accept');
  expect(await response.text()).toContain('<h1>Say thanks with $bren</h1>');

  const redirect = await fetch(`${bren.siteUrl}/f/profile`, { redirect: 'manual' });
  expect(redirect.headers.get('location')).toBe(`${bren.siteUrl}/settings`);
});

test("a Snap's press passes through, as JSON or as plain text, and its picture loads", async () => {
  const client = createScreenClient(bren.farcaster.keyring);
  const home = await client.open('snap', `${bren.siteUrl}/f/home`);
  const { screen, sent } = await client.press(home, 'My allowance', { fid: 42 });
  expect(screen!.text).toContain('You have received 0 $bren.');
  expect((await fetch(screen!.image!)).headers.get('content-type')).toBe('image/png');

  const asText = await fetch(sent!.url, { method: 'POST', body: compactJfs(sent!.body as Jfs) });
  expect(await asText.text()).toContain('You have received 0 $bren.');
});

test.each([
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'text/plain; a=application/json',
])('every other route still refuses %s from another site', async (type) => {
  const statusFrom = async (origin: object) =>
    (
      await fetch(`${bren.siteUrl}/sign-out`, {
        method: 'POST',
        redirect: 'manual',
        headers: { 'content-type': type, ...origin },
        body: '',
      })
    ).status;
  expect(await statusFrom({ origin: 'https://other.example' })).toBe(403);
  expect(await statusFrom({})).toBe(403);
  expect(await statusFrom({ origin: bren.siteUrl })).not.toBe(403);
});
