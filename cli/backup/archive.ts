// An export is gzipped lines of JSON: a header, then for each table its columns, its rows as arrays
// of text, and a checksum of all lines so far. A last checksum marks the end.
import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import * as z from 'zod';
import { CliError, hasCode, messageOf } from '../lib/errors.ts';

const FORMAT = 'bren-export';
const FORMAT_VERSION = 1;
const BATCH_CHARACTERS = 1_000_000;
const LONGEST_LINE = 200_000_000;

const identifyingLine = z.object({ format: z.literal(FORMAT), version: z.number() });
const headerLine = z.object({
  exportedAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  /** Of each migration, by its version. The first release wrote none. */
  checksums: z.record(z.string(), z.string().regex(/^[0-9a-f]{64}$/)).optional(),
  sequences: z.record(z.string(), z.string().regex(/^-?\d+$/)),
  rows: z.number(),
});
const laterLine = z.union([
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sha256: z.string(), end: z.boolean() }),
]);

export type Header = z.infer<typeof headerLine>;

export interface Section {
  table: string;
  columns: string[];
}

/** Each row is a JSON array of text, left unparsed for Postgres to read. */
export type Piece = { header: Header } | (Section & { rows: string[] });

/** The file appears only once it is whole, and only its owner can read it. */
export async function writeArchive(
  path: string,
  header: Header,
  sections: (Section & { batches: () => AsyncIterable<string[]> })[],
): Promise<void> {
  const hash = createHash('sha256');
  const hashed = (lines: string[]): string => {
    const text = lines.map((line) => `${line}\n`).join('');
    hash.update(text);
    return text;
  };
  const line = (value: object): string => hashed([JSON.stringify(value)]);
  async function* content(): AsyncGenerator<string> {
    yield line({ format: FORMAT, version: FORMAT_VERSION, ...header });
    for (const { table, columns, batches } of sections) {
      yield line({ table, columns });
      for await (const rows of batches()) yield hashed(rows);
      yield line({ sha256: hash.copy().digest('hex'), end: false });
    }
    yield line({ sha256: hash.copy().digest('hex'), end: true });
  }

  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const file = createWriteStream(partial, { mode: 0o600, flags: 'wx', flush: true });
    await pipeline(content, createGzip(), file);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Not readline, which also splits at the U+2028 that a member's text may hold. */
async function* linesOf(path: string): AsyncGenerator<string[]> {
  const file = createReadStream(path);
  const text = file.pipe(createGunzip({ chunkSize: 256 * 1024 })).setEncoding('utf8');
  file.on('error', (error) => text.destroy(error));
  let rest = '';
  try {
    for await (const chunk of text) {
      // Only the new part is searched, or a long line would be read again for each chunk.
      const [first = '', ...others] = String(chunk).split('\n');
      const lines = [rest + first, ...others];
      rest = lines.pop() ?? '';
      if (rest.length > LONGEST_LINE) break;
      yield lines;
    }
    if (rest) yield [rest];
  } finally {
    file.destroy();
  }
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function readHeader(path: string, line: string): Header | undefined {
  const identity = identifyingLine.safeParse(parseJson(line)).data;
  if (!identity) throw new CliError(`${path} was not made by \`bren export\`.`);
  if (identity.version > FORMAT_VERSION) {
    throw new CliError(
      `${path} is in format ${identity.version}, and this Bren reads up to format ${FORMAT_VERSION}. Upgrade Bren.`,
    );
  }
  return headerLine.safeParse(parseJson(line)).data;
}

/** Throws on any damage, at the latest after the last piece. */
export async function* readArchive(path: string): AsyncGenerator<Piece> {
  const hash = createHash('sha256');
  let header: Header | undefined;
  let section: Section | undefined;
  let rows: string[] = [];
  let characters = 0;
  let ended = false;
  const damaged = (): CliError =>
    new CliError(`${path} is damaged${section ? ` in the rows of ${section.table}` : ''}.`);
  const cut = (): CliError => new CliError(`${path} is cut short: its end is missing.`);

  try {
    for await (const lines of linesOf(path)) {
      for (const line of lines) {
        if (ended) throw damaged();
        if (!header) {
          header = readHeader(path, line);
          if (!header) throw damaged();
          yield { header };
        } else if (section && line.startsWith('[')) {
          rows.push(line);
          characters += line.length;
          if (characters > BATCH_CHARACTERS) {
            yield { ...section, rows };
            [rows, characters] = [[], 0];
          }
        } else {
          const mark = laterLine.safeParse(parseJson(line)).data;
          if (!mark) throw damaged();
          if ('table' in mark) {
            section = mark;
          } else {
            // To the letter, because no later checksum covers the last line.
            const expected = { sha256: hash.copy().digest('hex'), end: mark.end };
            if (line !== JSON.stringify(expected)) throw damaged();
            if (section) yield { ...section, rows };
            [section, rows, characters, ended] = [undefined, [], 0, mark.end];
          }
        }
        hash.update(`${line}\n`);
      }
    }
  } catch (error) {
    if (error instanceof CliError) throw error;
    if (hasCode(error, 'Z_BUF_ERROR')) throw cut();
    if (!hasCode(error, 'Z_DATA_ERROR')) {
      throw new CliError(`Cannot read ${path}: ${messageOf(error)}`);
    }
    if (header) throw damaged();
    throw new CliError(`${path} is damaged, or was not made by \`bren export\`.`);
  }
  if (!ended) throw cut();
}

/** Reads the whole file, to prove it sound before anything is done with it. */
export async function verifyArchive(path: string): Promise<Header> {
  let header: Header | undefined;
  for await (const piece of readArchive(path)) if ('header' in piece) header = piece.header;
  return headerLine.parse(header);
}
