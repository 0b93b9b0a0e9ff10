import { describe, expect, test } from 'vitest';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { readList } from '#shared/lists/read-list.ts';

const TOKEN = { symbol: 'BREN', decimals: 2 };
const WALLET = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed';
const read = (content: string | Uint8Array) => readList(Buffer.from(content), TOKEN, DEFINITIONS);

describe('the same grant', () => {
  const clean = `wallet,amount,reason\n${WALLET},1000,Café – €\n`;
  const utf16 = Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le');

  test.each<[string, string | Uint8Array]>([
    ['clean', clean],
    ['with a byte-order mark', `\uFEFF${clean}`],
    ['in UTF-16 with tabs', utf16],
    ['in UTF-16 with no mark', utf16.subarray(2)],
    ['in big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['in Windows-1252', Buffer.from(clean.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['with decomposed accents', clean.normalize('NFD')],
    ['with semicolons', `sep=;\r\n${clean.replaceAll(',', ';').replace('1000', '1.000,00')}`],
    ["with an old Mac's line ends", clean.replaceAll('\n', '\r')],
    ['under a title, among blank rows', `Airdrop; May,,\n\n${clean.replace('\n', '\n,,\n')} \n`],
    ['with other headings', clean.replace(/.*/, ' Wallet_Address , AMOUNT (BREN),Notes')],
    ['with 1,000 in quotes', clean.replace('1000', '"1,000"')],
    ['with cells kept as text', clean.replace('1000', '="1000"').replace('0x', "'0x")],
    ['in a code fence', `\`\`\`csv\n${clean}\`\`\``],
    ['with empty columns', clean.replaceAll('\n', ',,\n')],
  ])('%s', (_, content) => {
    expect(read(content)).toMatchObject({
      kind: 'grants',
      rows: [
        { platform: 'wallet', id: WALLET.toLowerCase(), amount: '100000', reason: 'Café – €' },
      ],
      problems: [],
    });
  });
});

test.each([
  ['FID,Tier\n"1,234",power badge', { platform: 'farcaster', id: '1234', tier: 'POWER_BADGE' }],
  ['platform;id;tier\nTelegram;42.0;None', { platform: 'telegram', id: '42', tier: null }],
  ['Username,Tier\n@Ana,ａｌｌｉｅｓ', { username: 'ana', tier: 'ALLIES' }],
  ['name,username,fid,tier\nAna,ana,3,allies', { platform: 'farcaster', id: '3', tier: 'ALLIES' }],
])('%j lists an account', (content, row) => {
  expect(read(content).rows).toEqual([{ line: 2, ...row }]);
});

test.each<[string | Uint8Array, string]>([
  ['telegram id,tier\n1.2E+11,ALLIES', 'shortened this to "1.2E+11"'],
  ['fid;amount\n3;1,2E+11', 'shortened this to "1,2E+11"'],
  ['fid,amount\n3,1,000', 'Is the amount 1,000?'],
  ['fid,amount,reason\n3,1,000', 'Is the amount 1,000?'],
  ['fid;amount\n3;1,000', 'can be read two ways'],
  ['fid,amount\n3,1.000', 'can be read two ways'],
  ['fid,amount\n3,1,5', 'more cells than'],
  ['fid,amount\n3,0.001', '2 decimal places'],
  ['fid,amount\n3,-5', 'more than zero'],
  ['fid,tier\n3', 'tier is missing'],
  ['id,tier\n3,ALLIES', 'Whose id is "3"?'],
  ['name,amount\nTotal,5', 'no account here'],
  ['fid,amount,note\n3,5,"tall\n4,6,wide"', 'runs on into the rows below'],
  [`wallet,tier\n${WALLET.replace('5a', '6a')},ALLIES`, 'checksum'],
  [Buffer.from('fid,amount,reason\n3,5,\xcf\xf0\xe8\xe7', 'latin1'), 'code page'],
])('%j names its row and the cause', (content, cause) => {
  const titled = Buffer.concat([Buffer.from('Sample\n\n'), Buffer.from(content)]);
  expect(read(titled)).toMatchObject({
    rows: [],
    problems: [{ line: 4, message: expect.stringContaining(cause) }],
  });
});

test.each([
  ['a workbook', 'PK\x03\x04\x14\0', '.xlsx'],
  ['nothing', ' \n', 'The file is empty.'],
  ['only a header', 'fid,tier\n', 'no rows'],
  ['no header', '\n3,ALLIES\n', 'No header was found. Row 2 has "3", "ALLIES".'],
  ['both kinds', 'fid,tier,amount\n3,ALLIES,5', 'Row 1: A list has a "tier" column or'],
  ['a heading twice', 'wallet,address,amount\n1,2,3', '"wallet" and "address" mean the same'],
  ['amounts in wei', 'fid,Amount (wei)\n3,5', 'not in whole tokens'],
  ['an open quote', 'fid,tier\n3,ALLIES\n4,"ALLIES\n5,ALLIES', 'Row 3: A quote is never closed.'],
  ['too many rows', `fid,tier\n${'3,ALLIES\n'.repeat(10_001)}`, 'the most is 10,000'],
])('a file with %s is refused', (_, content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
