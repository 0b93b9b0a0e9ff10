import { inflateSync } from 'node:zlib';

/** The TrueType font in a WOFF file. Given the WOFF, PDFKit inflates all outlines anew for each glyph. */
export function unpackWoff(woff: Buffer): Buffer {
  const count = woff.readUInt16BE(12);
  const directory = Buffer.alloc(12 + 16 * count);
  woff.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(count, 4);

  const tables: Buffer[] = [];
  let offset = directory.length;
  for (let index = 0; index < count; index++) {
    const entry = woff.subarray(44 + 20 * index);
    const start = entry.readUInt32BE(4);
    const stored = woff.subarray(start, start + entry.readUInt32BE(8));
    const table = stored.length < entry.readUInt32BE(12) ? inflateSync(stored) : stored;
    const padding = Buffer.alloc(-table.length & 3);

    const record = directory.subarray(12 + 16 * index);
    entry.copy(record, 0, 0, 4);
    entry.copy(record, 4, 16, 20);
    record.writeUInt32BE(offset, 8);
    record.writeUInt32BE(table.length, 12);
    tables.push(table, padding);
    offset += table.length + padding.length;
  }
  return Buffer.concat([directory, ...tables]);
}
