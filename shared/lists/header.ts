import { UnreadableFile } from '../csv/decode.ts';
import type { Row } from '../csv/read.ts';

export type ListKind = 'tiers' | 'grants';

/** Each column's headings, in lower case and without spaces or punctuation. */
const HEADINGS = {
  fid: ['fid', 'fids', 'farcasterid', 'farcasterfid'],
  telegram: ['telegramid', 'tgid', 'idtg', 'telegramuserid'],
  slack: ['slackid'],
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
  farcasterName: ['farcaster', 'farcasterusername', 'fname'],
  telegramName: ['telegram', 'telegramusername', 'tgusername'],
  name: ['name', 'member'],
  platform: ['platform'],
  tier: ['tier', 'usertype'],
  amount: ['amount', 'tokens', 'tokenamount', 'airdrop', 'grant', 'quantity'],
  reason: ['reason', 'note', 'notes', 'memo', 'campaign'],
} as const;

export type Column = keyof typeof HEADINGS;
export type Columns = Partial<Record<Column, number>>;

const NOT_ACCOUNTS: Column[] = ['platform', 'tier', 'amount', 'reason'];

/** "Amount (BREN)" is an amount, and "Wallet_Address" a wallet. */
function columnOf(heading: string): Column | undefined {
  const plain = heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\p{N}]/gu, '');
  return (Object.keys(HEADINGS) as Column[]).find((column) =>
    (HEADINGS[column] as readonly string[]).includes(plain),
  );
}

export function isHeader(cells: string[]): boolean {
  const columns = cells.map(columnOf);
  return (
    (columns.includes('tier') || columns.includes('amount')) &&
    columns.some((column) => column && !NOT_ACCOUNTS.includes(column))
  );
}

export function readHeader({ line, cells }: Row): { kind: ListKind; columns: Columns } {
  const refuse = (cause: string): never => {
    throw new UnreadableFile(`Row ${line}: ${cause}`);
  };
  const columns: Columns = {};
  for (const [place, heading] of cells.entries()) {
    const column = columnOf(heading);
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
