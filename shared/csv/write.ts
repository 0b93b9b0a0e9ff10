import { textStream } from '../lib/text-stream.ts';
import { csvCell, type Cell } from './cell.ts';

/** Each heading, with how to get its cell from a row. */
export type Columns<Row> = Record<string, (row: Row) => Cell>;

/** Without it, Excel reads the file in the computer's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function line(cells: Cell[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

/**
 * A download that asks for each batch of rows only when the reader is ready for it. If a batch
 * fails the download fails, so half a file is never taken for a whole one.
 */
export function csvResponse<Row>(
  fileName: string,
  columns: Columns<Row>,
  batches: AsyncIterable<Row[]> | Iterable<Row[]>,
): Response {
  const readers = Object.values(columns);
  async function* chunks(): AsyncGenerator<string, undefined> {
    yield BYTE_ORDER_MARK + line(Object.keys(columns));
    for await (const rows of batches) {
      yield rows.map((row) => line(readers.map((read) => read(row)))).join('');
    }
  }

  return new Response(textStream(chunks()), {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${fileName.replace(/[^\w.-]+/g, '-')}"`,
    },
  });
}
