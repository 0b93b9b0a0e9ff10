import { UnreadableFile } from '../csv/decode.ts';
import type { Row } from '../csv/read.ts';
import type { Definitions } from '../platforms/definition.ts';
import type { ChatPlatform } from '../platform-names.generated.ts';

export type ListKind = 'tiers' | 'grants';

/** Each column's headings, in lower case and without spaces or punctuation. Platforms add theirs. */
const HEADINGS = {
  wallet: [
    'wallet',
    'wallets',
    'address',
    'addresses',
    'walletaddress',
    'ethaddress',
    'ethereumaddress',
    'evmaddress',
  ],
  email: ['email', 'emailaddress'],
  id: ['id', 'externalid', 'accountid', 'userid'],
  username: ['username', 'handle', 'user', 'account', 'recipient'],
  name: ['name', 'member'],
  platform: ['platform'],
  tier: ['tier', 'usertype'],
  amount: ['amount', 'tokens', 'tokenamount', 'airdrop', 'grant', 'quantity'],
  reason: ['reason', 'note', 'notes', 'memo', 'campaign'],
} as const;

export type Column = keyof typeof HEADINGS | `${ChatPlatform} ${'id' | 'username'}`;
export type Columns = Partial<Record<Column, number>>;

const NOT_ACCOUNTS: Column[] = ['platform', 'tier', 'amount', 'reason'];

/** The column that each heading means. */
export type Headings = ReadonlyMap<string, Column>;

export function headingsFor(platforms: Definitions): Headings {
  const columns = [
    ...Object.entries(HEADINGS),
    ...Object.values(platforms).flatMap(({ name, listHeadings }) => [
      [`${name} id`, listHeadings.id] as const,
      [`${name} username`, listHeadings.username] as const,
    ]),
  ];
  return new Map(
    columns.flatMap(([column, headings]) =>
      headings.map((heading) => [heading, column as Column] as const),
    ),
  );
}

/** "Amount (BREN)" is an amount, and "Wallet_Address" a wallet. */
function columnOf(heading: string, headings: Headings): Column | undefined {
  const plain = heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\p{N}]/gu, '');
  return headings.get(plain);
}

export function isHeader(cells: string[], headings: Headings): boolean {
  const columns = cells.map((cell) => columnOf(cell, headings));
  return (
    (columns.includes('tier') || columns.includes('amount')) &&
    columns.some((column) => column && !NOT_ACCOUNTS.includes(column))
  );
}

export function readHeader(
  { line, cells }: Row,
  headings: Headings,
): { kind: ListKind; columns: Columns } {
  const refuse = (cause: string): never => {
    throw new UnreadableFile(`Row ${line}: ${cause}`);
  };
  const columns: Columns = {};
  for (const [place, heading] of cells.entries()) {
    const column = columnOf(heading, headings);
    if (!column) continue;
    const earlier = columns[column];
    if (earlier !== undefined) {
      refuse(`"${cells[earlier]}" and "${heading}" mean the same. Remove or rename one.`);
    }
    if (column === 'amount' && /\b(g?wei|units|usd|eur|points|k|000s?)\b/i.test(heading)) {
      refuse(`"${heading}" is not in whole tokens. Give amounts such as 25 or 0.5.`);
    }
    columns[column] = place;
  }
  if ('tier' in columns && 'amount' in columns) {
    refuse('A list has a "tier" column or an "amount" column, and this has both.');
  }
  return { kind: 'tier' in columns ? 'tiers' : 'grants', columns };
}
