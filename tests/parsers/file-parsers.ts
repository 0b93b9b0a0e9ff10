import { randomUUID } from 'node:crypto';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { csvCell } from '#shared/csv/cell.ts';
import { UnreadableFile } from '#shared/csv/decode.ts';
import { readList } from '#shared/lists/read-list.ts';
import { verifyArchive, writeArchive } from '#cli/backup/archive.ts';
import { CliError } from '#cli/lib/errors.ts';
import { type Parser, wordsOf } from './parser.ts';

async function withFile<Result>(use: (path: string) => Promise<Result>) {
  const path = join(tmpdir(), `bren-parser-${randomUUID()}`);
  return use(path).finally(() => rm(path, { force: true }));
}

const backup = await withFile(async (path) => {
  async function* batches() {
    yield ['["1","Ana"]', '["2",null]'];
  }
  const header = { exportedAt: '2027-01-01T00:00:00Z', migrations: [], sequences: {}, rows: 2 };
  await writeArchive(path, header, [{ table: 'bren.members', columns: ['id', 'name'], batches }]);
  return String(gunzipSync(await readFile(path)));
});

const list = {
  declares: UnreadableFile,
  sample: 'fid,Amount (BREN),note\n3,"1,000",Café\n="4",0.5,\n',
  words: wordsOf('" ; \t | \r ( ) =" \' e+ 0x @ ``` fid tier \xFF\xFE \xEF\xBB\xBF'),
  places: ['…', 'fid,amount\n…x,5', 'username,amount,note\nana,5,"…"', 'fid,amount,…x\n3,5'],
};
const TOKEN = { symbol: 'BREN', decimals: 18 };

export const FILE_PARSERS: Parser[] = [
  { ...list, name: 'CSV lists', read: (text) => readList(Buffer.from(text), TOKEN, DEFINITIONS) },
  {
    ...list,
    name: 'CSV lists in other encodings',
    read: (text) =>
      readList(Buffer.from(text, text.length % 2 ? 'latin1' : 'utf16le'), TOKEN, DEFINITIONS),
    places: ['…'],
  },
  {
    name: 'exported CSV cells',
    read: csvCell,
    sample: '=SUM(A1);-2',
    words: wordsOf('= + ; \t " ( $ 0x e'),
    places: ['…x', '…='],
  },
  {
    name: 'backups',
    read: (text) =>
      withFile(async (path) => {
        await writeFile(path, gzipSync(text, { level: 1 }));
        const header = await verifyArchive(path);
        if (text.trimEnd() !== backup.trimEnd()) throw new Error('A changed backup passed.');
        return header;
      }),
    declares: CliError,
    sample: backup,
    words: wordsOf('[ { " null'),
    places: [backup.replace('Ana', '…')],
    // It reads 256 kB at a time, so anything shorter is one step.
    length: 20_000_000,
  },
];
