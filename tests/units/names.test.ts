import bidiFactory from 'bidi-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emojiByName } from '#platforms/slack/text/emoji.ts';
import { nameInText, safeName } from '#shared/wording/names.ts';
import { inertName } from '#shared/wording/voice.ts';

const bidi = bidiFactory();

/** From left to right, as a client draws it when it takes the direction from the text. */
function drawn(line: string) {
  const order = bidi.getReorderedIndices(line, bidi.getEmbeddingLevels(line));
  return order
    .map((index) => line[index])
    .join('')
    .replace(/\p{Cf}/gu, '');
}

test.each([
  ['Mal\u202Elory\u2069\u200F', 'Mallory'],
  ['two\nlines\u2028or\r\n\tthree', 'two lines or three'],
  ['a\u200Bd\u200Dm\u00ADi\uFEFFn\u{E0041}', 'admin'],
  ['\u3164Ana\u2800\u2800Lu\uFFA0', 'Ana Lu'],
  [`Z${'\u0300\u0301\u0302\u0303\u200D'.repeat(20)}oe`, 'Z\u0300\u0301oe'],
  [`ก${'\u0E49'.repeat(40)}`, 'ก\u0E49'],
  ...['', ' ', '\u3164', '\u115F\u1160', '\u200D\uFE0F', '\u0301\u0302', '\u202E\u2800'].map(
    (blank) => [blank, 'Unnamed'],
  ),
])('%j is shown as %j', (name, shown) => {
  expect(safeName(name)).toBe(shown);
});

test.each([
  'Nguye\u0302\u0303n',
  'علی\u200Cرضا',
  'ශ්\u200Dරී',
  'അവന്\u200D',
  'क्\u200Dषमा',
  'ကျော်ညွှိုး',
  'བསྒྲུབས',
  'שָׁלוֹם',
  'مُحَمَّد',
  '葛\u{E0100}城',
  '👩🏽‍🚀 #️⃣',
])('%s stays whole', (name) => {
  expect(safeName(name)).toBe(name);
  expect(inertName(name).replace(/^\u2068|\u2069$/g, '')).toBe(name);
});

test('every emoji stays whole, and a long name is cut between two', () => {
  expect([...emojiByName().values()].filter((emoji) => inertName(emoji) !== emoji)).toEqual([]);
  expect(inertName('👨‍👩‍👧‍👦'.repeat(9))).toBe(`${'👨‍👩‍👧‍👦'.repeat(4)}…`);
});

test('no name is blank, or moves the rank or the score of its line', () => {
  const pieces =
    'a|7|שרה|علي|٣|(|)| |\n|·|\u202E|\u202B|\u2067|\u2069|\u200F|\u061C|\u3164|\u0301|\u200D';
  const names = fc.string({ unit: fc.constantFrom(...pieces.split('|')), maxLength: 40 });
  fc.assert(
    fc.property(names, (name) => {
      for (const show of [nameInText, inertName]) {
        expect(drawn(`12. ${show(name)} · 1,219`)).toMatch(/^12\. \S(.*\S)? · 1,219$/);
      }
    }),
    { numRuns: 2000 },
  );
});
