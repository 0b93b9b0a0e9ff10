import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Aspect, type Card, CARD_SIZES } from '#shared/cards/card.ts';
import { cardUrl } from '#shared/cards/card-url.ts';
import type { FrameMetadata } from '#shared/open-frames.ts';
import { bundleFunction } from '#cli/build/functions.ts';
import { type Bren, startBren } from '../support/index.ts';
import { SAMPLES } from './samples.ts';

const env = { BREN_SITE_URL: 'https://bren.example', BREN_SIGNING_SECRET: 'a sample secret' };

let bren: Bren;
beforeAll(async () => {
  bren = await startBren({ env });
});
afterAll(() => bren.stop());

const get = (url: string) => fetch(`${bren.apiUrl}/functions/v1/images/${url.split('/i/')[1]}`);

async function png(url: string) {
  const response = await get(url);
  expect(response.headers.get('content-type')).toBe('image/png');
  const bytes = Buffer.from(await response.arrayBuffer());
  const size = { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  return { bytes, size, colorType: bytes[25], cache: response.headers.get('cache-control') };
}

const named = async (name: string) =>
  (await png(await cardUrl(env, { kind: 'figures', title: name, figures: [] }))).bytes;

test("the bundle is under Supabase's limit, and takes a byte of memory for a character", async () => {
  const { bytes, path } = await bundleFunction('images');
  expect(bytes).toBeLessThan(5_000_000);
  expect(readFileSync(path, 'utf8').match(/[\u0100-\uFFFF]/g)).toBeNull();
});

test('every kind of card is drawn at its size, to be cached for good', async () => {
  const aspects = Object.keys(CARD_SIZES) as Aspect[];
  for (const [index, card] of Object.values<Card>(SAMPLES).entries()) {
    const aspect = aspects[index % aspects.length]!;
    expect(await png(await cardUrl(env, card, aspect))).toMatchObject({
      size: CARD_SIZES[aspect],
      cache: 'public, max-age=31536000, immutable',
    });
  }
});

test('only what the project signed is drawn', async () => {
  const [tip, other] = [await cardUrl(env, SAMPLES.tip), await cardUrl(env, SAMPLES.headline)];
  const signature = /\.[\w-]+\.png$/;
  for (const url of [
    await cardUrl({ ...env, BREN_SIGNING_SECRET: 'another secret' }, SAMPLES.tip),
    other.replace(signature, signature.exec(tip)![0]),
    tip.replace(signature, '.png'),
    tip.replace(signature, '..png'),
  ]) {
    const response = await get(url);
    expect(await response.json()).toMatchObject({ error: { code: 'bad_signature' } });
    expect([response.status, response.headers.get('cache-control')]).toEqual([403, null]);
  }
});

// Empty boxes would all look alike, and a spelling would look like its Latin letters.
test.each([
  ['λ', 'π', 'l'],
  ['д', 'ж', 'd'],
  ['م', 'ب', 'm'],
  ['ש', 'ל', 's'],
  ['王', '陳', 'Wang'],
  ['さ', 'ク', 'sa'],
  ['김', '민', 'gim'],
  ['🦊', '🇧🇷', ':fox:'],
])('%s has a glyph of its own', async (letter, another, spelling) => {
  const drawn = await named(letter);
  expect([drawn.equals(await named(another)), drawn.equals(await named(spelling))]).toEqual([
    false,
    false,
  ]);
});

test.each([
  ['ნინო', 'nino'],
  ['𝓐𝓵𝓲𝓬𝓮', 'Alice'],
  ['👍🏽', '👍'],
  ['ab\u202Ecd\0', 'abcd'],
])('%j is drawn as "%s"', async (name, readable) => {
  expect((await named(name)).equals(await named(readable))).toBe(true);
});

test('a right-to-left name keeps its place in a sentence, and its fence is not drawn', async () => {
  const [fenced, bare] = [await named('To \u2068שרה\u2069 · 19'), await named('To שרה · 19')];
  expect(fenced.equals(bare)).toBe(false);
  expect((await named('To \u2068שרה\u2069')).equals(await named('To שרה'))).toBe(true);
});

test('a line with an emoji is drawn the same whatever scripts the rest of the card needs', async () => {
  const aboveFooter = async (footer: string) => {
    const { bytes } = await png(await cardUrl(env, { kind: 'text', title: '🦊 fox', footer }));
    const rows = inflateSync(bytes.subarray(bytes.indexOf('IDAT') + 4));
    return rows.subarray(0, rows.length * 0.8);
  };
  expect((await aboveFooter('Kim')).equals(await aboveFooter('김 عينة'))).toBe(true);
});

test("the Mini App's icon has no alpha, and its splash picture is 200 pixels square", async () => {
  const RGB = 2;
  const icon = await png('/i/icon.png');
  expect(icon).toMatchObject({ size: { width: 1024, height: 1024 }, colorType: RGB });
  expect((await png('/i/splash.png')).size).toEqual({ width: 200, height: 200 });
});

test("the community's own screens and their cards work through the proxy with no host allowed", async () => {
  const proxy = (route: string, url: string, init?: RequestInit) =>
    fetch(`${bren.apiUrl}/functions/v1/proxy/${route}?url=${encodeURIComponent(url)}`, init);
  const url = `${bren.siteUrl}/f/home`;
  const { frameInfo: home } = (await (await proxy('', url)).json()) as Required<FrameMetadata>;
  expect(home.acceptedClients).toHaveProperty('anonymous');

  const [index, button] = Object.entries(home.buttons).find(([, { label }]) =>
    /board/i.test(label),
  )!;
  const untrustedData = { url, buttonIndex: Number(index), unixTimestamp: Date.now() };
  const body = JSON.stringify({ clientProtocol: 'anonymous@1.0', untrustedData });
  const pressed = await proxy('', button.target ?? home.postUrl!, { method: 'POST', body });
  const { frameInfo: board } = (await pressed.json()) as Required<FrameMetadata>;
  expect(board.image.content).not.toBe(home.image.content);
  expect((await proxy('media', board.image.content)).headers.get('content-type')).toBe('image/png');
});
