// The bounds that keep parsers linear. bench/parsers.ts measures that they are.
import { expect, test } from 'vitest';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { readList } from '#shared/lists/read-list.ts';
import { castFromHub } from '#platforms/farcaster/webhook/hub.ts';

test('a cell that is cut for its length cannot pass for a valid one', () => {
  const list = readList(
    Buffer.from(`fid,amount\n3,5${' '.repeat(5000)}000`),
    {
      symbol: 'BREN',
      decimals: 18,
    },
    DEFINITIONS,
  );
  expect(list).toMatchObject({ rows: [], problems: [{ line: 2 }] });
});

test("a hub's cast is read with up to 100 mentions and 20,000 characters", () => {
  const isRead = (count: number, length: number) => {
    const mentions = Array.from({ length: count }, (_, index) => index + 1);
    const castAddBody = { text: 'a'.repeat(length), mentions, mentionsPositions: mentions };
    const hash = `0x${'ab'.repeat(20)}`;
    return castFromHub({ hash, data: { fid: 9, timestamp: 1, castAddBody } }) !== undefined;
  };
  expect([isRead(100, 20_000), isRead(101, 200), isRead(1, 20_001)]).toEqual([true, false, false]);
});
