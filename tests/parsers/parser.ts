/** One of Bren's readers of outside text, as the fuzz test and bench/parsers.ts drive it. */
export interface Parser {
  name: string;
  read: (text: string) => unknown;
  /** Something that it reads well. The fuzzer damages it. */
  sample: string;
  /** Pieces that mean something to it. */
  words: string[];
  /** The one kind of error that it may throw. */
  declares?: new (...args: never[]) => Error;
  /** Where the benchmark puts a long run: at the `…` of each. */
  places?: string[];
  /** The larger of the benchmark's two lengths. */
  length?: number;
}

/** Trouble for any parser: spaces, digits, marks that normalising reorders, and half an emoji. */
export const COMMON_WORDS = [
  ' ',
  '\n',
  '0',
  '1',
  'a',
  '.',
  ',',
  '-',
  '\u0301\u0316',
  '\u200B',
  '😀',
  '\uD83D',
  '\0',
];

export const wordsOf = (spaced: string) => spaced.split(' ');
