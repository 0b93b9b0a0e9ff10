import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvCell, type Cell } from '#shared/csv/cell.ts';
import { csvResponse } from '#shared/csv/write.ts';

const ADDRESS = `0x${'12'.repeat(20)}`;

test.each<[Cell, string]>([
  ['Ada', 'Ada'],
  ['Zoë 🎉', '"Zoë 🎉"'],
  ['a,"b"\nc', '"a,""b""\nc"'],
  ['a-b@example.com', 'a-b@example.com'],
  ['10 $bren', '"10 $bren"'],
  [null, ''],
  [true, 'yes'],
  [-25, '-25'],
  [999_999_999_999_999n, '999999999999999'],
  [10n ** 18n + 1n, "'1000000000000000001"],
  ['-1001234567890', "'-1001234567890"],
  ['7000000001234567', "'7000000001234567"],
  ['007', "'007"],
  ['1e5', "'1e5"],
  ['3/4', "'3/4"],
  ['TRUE', "'TRUE"],
  [ADDRESS, `'${ADDRESS}`],
  ['=1+1', "'=1+1"],
  ['+1+A1', "'+1+A1"],
  ['-A1', "'-A1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =A1', `"'  =A1"`],
  ['\u200B=A1', "'\u200B=A1"],
  ['\t=A1', `"'\t'=A1"`],
  ['\r=A1', `"'\r'=A1"`],
  ['＝A1', "'＝A1"],
  ['＠A1', "'＠A1"],
  ['hi;=A1', `"hi;'=A1"`],
])('%o is written as %j', (cell, written) => {
  expect(csvCell(cell)).toBe(written);
});

const awkwardText = fc.string({
  unit: fc.constantFrom(...'=+-@＝＋－＠ \u3000\t\r\n",;a1é'.split('')),
});

test('any text comes back whole, and no reader finds a formula, whatever it splits at', async () => {
  await fc.assert(
    fc.asyncProperty(awkwardText, async (text) => {
      const columns = { id: () => 1, text: (row: string) => row };
      const csv = await csvResponse('a.csv', columns, [[text]]).text();
      const [, [, cell]] = parse(csv) as [unknown, [string, string]];
      expect(cell.replaceAll("'", '')).toBe(text);
      for (const start of [cell, ...csv.split(/[;\t\r\n]/)]) {
        expect(start.normalize('NFKC')).not.toMatch(/^[\s"]*[=+\-@]/);
      }
    }),
    { numRuns: 1000 },
  );
});

test('a file has a byte order mark, CRLF line ends and a safe name', async () => {
  const response = csvResponse('a "b"\r\n.csv', { n: (n: number) => n }, [[1, 2], [], [3]]);
  expect(response.headers.get('content-disposition')).toBe('attachment; filename="a-b-.csv"');
  expect(Buffer.from(await response.arrayBuffer()).toString()).toBe('\uFEFFn\r\n1\r\n2\r\n3\r\n');
});

test('a batch that fails makes the download fail', async () => {
  function* batches() {
    yield [1];
    throw new Error('The database is away');
  }
  const response = csvResponse('a.csv', { n: (n: number) => n }, batches());
  await expect(response.text()).rejects.toThrow('The database is away');
});

test('a cancelled download stops asking for rows', async () => {
  let stopped = false;
  function* endless() {
    try {
      for (;;) yield [1];
    } finally {
      stopped = true;
    }
  }
  const reader = csvResponse('a.csv', { n: (n: number) => n }, endless()).body!.getReader();
  await reader.read();
  await reader.read();
  await reader.cancel();
  expect(stopped).toBe(true);
});
