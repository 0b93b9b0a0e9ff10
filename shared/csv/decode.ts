/** A file that cannot be read at all. The message says what to do about it. */
export class UnreadableFile extends Error {}

export interface Decoded {
  text: string;
  /** The file is not Unicode and does not say what it is, so Windows-1252 was assumed. */
  isGuessed: boolean;
}

const SAVE_AS = 'Save it as "CSV UTF-8" and try again.';

const SIGNATURES: [string, number[]][] = [
  ['a workbook (.xlsx, .ods or .numbers) or a zip file', [0x50, 0x4b, 0x03, 0x04]],
  ['an Excel workbook (.xls)', [0xd0, 0xcf, 0x11, 0xe0]],
  ['a PDF', [0x25, 0x50, 0x44, 0x46]],
  ['a compressed file', [0x1f, 0x8b]],
  ['UTF-32 text', [0xff, 0xfe, 0x00, 0x00]],
  ['UTF-32 text', [0x00, 0x00, 0xfe, 0xff]],
];

const startsWith = (bytes: Uint8Array, start: number[]): boolean =>
  start.every((byte, place) => bytes[place] === byte);

/** Without its mark, UTF-16 shows in the zero that goes with each digit and Latin letter. */
function unicodeForm(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const zeros = (side: number): number =>
    sample.filter((byte, place) => byte === 0 && place % 2 === side).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : 'utf-8';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeText(bytes: Uint8Array): Decoded {
  const foreign = SIGNATURES.find(([, start]) => startsWith(bytes, start));
  if (foreign) throw new UnreadableFile(`This is ${foreign[0]}. ${SAVE_AS}`);

  const form = unicodeForm(bytes);
  const unicode = decodeAs(form, bytes);
  const text = unicode ?? (form === 'utf-8' ? decodeAs('windows-1252', bytes) : undefined);
  if (text === undefined || text.includes('\0')) {
    throw new UnreadableFile(`This file is damaged, or is not text. ${SAVE_AS}`);
  }
  return { text, isGuessed: unicode === undefined };
}
