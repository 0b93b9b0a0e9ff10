import { brotliDecompressSync } from 'node:zlib';

/** The bundler inlines each file, and leaves it undecoded until it is first required. */
declare function require(path: string): Uint8Array;

export interface FontEntry {
  name: string;
  role: 'display' | 'body' | 'cjk';
  start: number;
  end: number;
  characters: string;
}

export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

// Deno 2.1 misreads Node's types, and does not see that a Buffer is a Uint8Array.
const unpack = (bytes: Uint8Array): Uint8Array =>
  brotliDecompressSync(bytes) as unknown as Uint8Array;
const table = <Table>(bytes: Uint8Array): Table =>
  JSON.parse(new TextDecoder().decode(unpack(bytes))) as Table;

export const layoutWasm = (): Uint8Array => unpack(require('satori/layout.wasm'));
export const resvgWasm = (): Uint8Array => unpack(require('@resvg/resvg-wasm/index_bg.wasm'));
export const fontBytes = (): Uint8Array => require('./assets/fonts.bin');
export const icon = (): Uint8Array => require('./assets/icon.png');
export const splash = (): Uint8Array => require('./assets/splash.png');

export const fontTable = once(() => table<FontEntry[]>(require('./assets/fonts.json.br')));
/** By code point. */
export const spellings = once(() => table<string[]>(require('./assets/spellings.json.br')));
export const emojiDrawings = once(
  () => new Map(Object.entries(table<Record<string, string>>(require('./assets/emoji.json.br')))),
);
