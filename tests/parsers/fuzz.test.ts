// BREN_FUZZ_RUNS and BREN_FUZZ_SEED search further. A failure prints its seed and smallest input.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMON_WORDS, type Parser } from './parser.ts';
import { PARSERS, tryReading } from './parsers.ts';

const RUNS = {
  seed: Number(process.env.BREN_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.BREN_FUZZ_RUNS ?? 400),
};

/** Its words in any order, or its sample with pieces cut out and put in. */
function inputsFor({ sample, words }: Parser) {
  const word = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...words) },
    { weight: 3, arbitrary: fc.constantFrom(...COMMON_WORDS) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
  );
  const soup = (maxLength: number) =>
    fc.array(word, { maxLength, size: 'max' }).map((some) => some.join(''));
  const splice = fc.record({ at: fc.nat(sample.length), cut: fc.nat(6), put: soup(3) });
  const damaged = fc
    .array(splice, { minLength: 1, maxLength: 4 })
    .map((splices) =>
      splices.reduce(
        (text, { at, cut, put }) => text.slice(0, at) + put + text.slice(at + cut),
        sample,
      ),
    );
  return fc.oneof(soup(40), damaged, damaged);
}

test.for(PARSERS)('$name: any input is read, or refused as declared', async (parser) => {
  // Otherwise the fuzzing might never get past a first check.
  const read = await parser.read(parser.sample);
  expect(read).toBeTruthy();
  expect(JSON.stringify(read, (_, value) => (typeof value === 'bigint' ? 0 : value))).not.toMatch(
    /"(problem|refused|none|message)"/,
  );

  await fc.assert(
    fc.asyncProperty(inputsFor(parser), (text) => tryReading(parser, text)),
    RUNS,
  );
});
