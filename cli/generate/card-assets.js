// Rewrites functions/images/assets. Its sources come to hundreds of megabytes, so they are installed
// in a folder of your choice and not with the project:
//   node cli/generate/card-assets.js /tmp/card-sources
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { SPLASH_BACKGROUND } from '#shared/cards/card.ts';
import { ROOT } from '../lib/paths.ts';

const PACKAGES = `
  @fontsource/figtree@5.3.0 @fontsource/fraunces@5.3.0 @fontsource/noto-sans@5.3.1
  @fontsource/noto-sans-arabic@5.3.0 @fontsource/noto-sans-hebrew@5.3.0
  @fontsource/noto-sans-thai@5.3.0 @fontsource/noto-sans-sc@5.3.1 @fontsource/noto-sans-tc@5.3.0
  @fontsource/noto-sans-jp@5.3.1 @fontsource/noto-sans-kr@5.3.0 @iconify-json/twemoji@1.2.5
  any-ascii@0.3.3 fontkit@3.1.1 pngjs@7.0.0 subset-font@2.9.0 svgo@4.1.0`;

/** In order of preference. A CJK font keeps about as many of its commonest characters as is given. */
const FONTS = [
  ['fraunces', 'latin'],
  ['fraunces', 'latin-ext'],
  ['fraunces', 'vietnamese'],
  ['figtree', 'latin'],
  ['figtree', 'latin-ext'],
  ['noto-sans', 'vietnamese'],
  ['noto-sans', 'greek'],
  ['noto-sans', 'cyrillic'],
  ['noto-sans', 'cyrillic-ext'],
  ['noto-sans', 'devanagari'],
  ['noto-sans-arabic', 'arabic'],
  ['noto-sans-hebrew', 'hebrew'],
  ['noto-sans-thai', 'thai'],
  ['noto-sans-sc', 'chinese-simplified', 4000],
  ['noto-sans-jp', 'japanese', 2300],
  ['noto-sans-tc', 'chinese-traditional', 2800],
  ['noto-sans-kr', 'korean', 2300],
];

/** A card unpacks a whole page for one emoji. Smaller pages compress less well. */
const EMOJI_ON_A_PAGE = 128;

if (!process.argv[2]) throw new Error('Give a folder to install the sources in.');
const sources = resolve(process.argv[2]);
mkdirSync(sources, { recursive: true });
const install = ['install', '--prefix', sources, '--ignore-scripts', '--silent'];
execFileSync('npm', [...install, ...PACKAGES.trim().split(/\s+/)], { stdio: 'inherit' });

const load = createRequire(join(sources, 'package.json'));
const read = (path) => readFileSync(join(sources, 'node_modules', path));
const write = (name, data) => writeFileSync(join(ROOT, 'functions/images/assets', name), data);
const writeTable = (name, table) =>
  write(`${name}.json.br`, brotliCompressSync(JSON.stringify(table)));

/** Parts end to end in one file, and a table of where each is, so that one can be unpacked alone. */
function writeParts(name, parts) {
  let file = Buffer.alloc(0);
  const table = parts.map(({ content, ...about }) => {
    const start = file.length;
    file = Buffer.concat([file, brotliCompressSync(content)]);
    return { ...about, start, end: file.length };
  });
  write(`${name}.bin`, file);
  writeTable(name, table);
}

const fromHex = (hex) => parseInt(hex, 16);
const span = (first, last = first) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Google cuts a CJK font into numbered slices, the commonest characters last. */
function commonest(family, count) {
  const slices = Object.entries(JSON.parse(read(`@fontsource/${family}/unicode.json`)))
    .filter(([name]) => name.startsWith('['))
    .toSorted(([a], [b]) => Number(b.slice(1, -1)) - Number(a.slice(1, -1)));
  return slices
    .flatMap(([, ranges]) => ranges.split(','))
    .flatMap((range) => span(...range.slice(2).split('-').map(fromHex)))
    .slice(0, count);
}

async function writeFonts() {
  const drawn = new Set();
  const fonts = [];
  for (const [family, subset, count] of FONTS) {
    let file = read(`@fontsource/${family}/files/${family}-${subset}-600-normal.woff2`);
    if (count) {
      const kana = span(0x3001, 0x30ff);
      const wanted = [...kana, ...commonest(family, count)].filter((point) => !drawn.has(point));
      // satori would unpack WOFF2 in WebAssembly, slowly and in memory that is never given back.
      const options = { targetFormat: 'sfnt', noLayoutClosure: true };
      file = await load('subset-font')(file, String.fromCodePoint(...wanted), options);
    }
    const font = load('fontkit').create(file);
    const points = font.characterSet.filter((point) => font.hasGlyphForCodePoint(point));
    const face = family === 'fraunces' ? 'display' : 'body';
    if (face === 'body') for (const point of points) drawn.add(point);
    const characters = String.fromCodePoint(...points);
    fonts.push({ name: `${family}-${subset}`, face, characters, content: file });
  }
  writeParts('fonts', fonts);
}

/** Without skin tones, which would more than double it. */
function writeEmoji() {
  const { icons, aliases } = load('@iconify-json/twemoji/icons.json');
  const table = {};
  for (const [key, name] of Object.entries(load('@iconify-json/twemoji/chars.json'))) {
    if (/1f3f[b-f]/.test(key)) continue;
    const { body } = icons[name] ?? icons[aliases[name].parent];
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 36 36">${body}</svg>`;
    const emoji = String.fromCodePoint(...key.split('-').map(fromHex)).replaceAll('\uFE0F', '');
    table[emoji] ??= load('svgo').optimize(svg, { floatPrecision: 1 }).data;
  }
  const sorted = Object.keys(table).toSorted();
  const pages = span(0, Math.floor((sorted.length - 1) / EMOJI_ON_A_PAGE)).map((page) => {
    const emoji = sorted.slice(page * EMOJI_ON_A_PAGE, (page + 1) * EMOJI_ON_A_PAGE);
    return { emoji, content: JSON.stringify(emoji.map((one) => table[one])) };
  });
  writeParts('emoji', pages);
}

/** The Latin spelling of each character, by code point. Hangul is spelled from its letters. */
function writeSpellings() {
  const anyAscii = load('any-ascii').default;
  const spellings = span(0, 0x1ffff).map((point) =>
    point >= 0xac00 && point <= 0xd7a3 ? '' : anyAscii(String.fromCodePoint(point)),
  );
  writeTable('spellings', spellings);
}

function writeMark(name, size, share) {
  const mark = readFileSync(join(ROOT, 'admin/static/favicon.svg'), 'utf8');
  const margin = (32 / share - 32) / 2;
  const viewBox = `viewBox="${-margin} ${-margin} ${32 / share} ${32 / share}"`;
  const { pixels } = new Resvg(mark.replace(/viewBox="[^"]*"/, viewBox), {
    fitTo: { mode: 'width', value: size },
    background: SPLASH_BACKGROUND,
  }).render();
  const image = { width: size, height: size, data: Buffer.from(pixels) };
  write(name, load('pngjs').PNG.sync.write(image, { colorType: 2 }));
}

function writeLicences() {
  const families = new Set(FONTS.map(([family]) => `@fontsource/${family}`));
  const texts = [...families, 'any-ascii'].map(
    (name) => `${name}\n\n${String(read(`${name}/LICENSE`))}`,
  );
  const emoji =
    'Twemoji\n\nCopyright Twitter, Inc and other contributors, under CC BY 4.0\n' +
    '(https://creativecommons.org/licenses/by/4.0/). The drawings here are simplified.\n';
  write('LICENCES.txt', [emoji, ...texts].join('\n----\n\n'));
}

await initWasm(readFileSync(join(ROOT, 'node_modules/@resvg/resvg-wasm/index_bg.wasm')));
await writeFonts();
writeEmoji();
writeSpellings();
writeMark('icon.png', 1024, 0.62);
writeMark('splash.png', 200, 0.8);
writeLicences();
