import { parseTokenAmount } from '../amounts/token-amounts.ts';
import { failsChecksum } from '../chain/checksum.ts';
import type { Definitions } from '../platforms/definition.ts';
import type { Column } from './header.ts';

/** What is wrong with one row. */
export class BadRow extends Error {}

/** A row's cell in a column, or '' if the list has no such column. */
export type Cells = (column: Column) => string;

export type Account = { platform: string; id: string } | { platform?: string; username: string };

const SCIENTIFIC = /^\d+([.,]\d+)?e[+-]?\d+$/i;

export const quoted = (cell: string): string =>
  `"${cell.length > 60 ? `${cell.slice(0, 60)}…` : cell}"`.replace(/\p{Cc}/gu, ' ');

function refuseIfMangled(cell: string): void {
  if (!SCIENTIFIC.test(cell)) return;
  throw new BadRow(
    `A spreadsheet has shortened this to ${quoted(cell)}, which loses digits. Format the column as text and enter it again.`,
  );
}

/** Postgres checks each id's form. This undoes what spreadsheets do to one, and checks checksums. */
function byId(platform: string, cell: string): Account {
  const id = cell.normalize('NFKC');
  refuseIfMangled(id);
  if (platform === 'wallet') {
    if (/^0x[\da-f]{40}$/i.test(id) && failsChecksum(`0x${id.slice(2)}`)) {
      throw new BadRow(`${id} has a typo: its capitals do not match its checksum.`);
    }
    return { platform, id: id.toLowerCase() };
  }
  if (/^[1-9]\d{0,2}([,.'’ ])\d{3}(\1\d{3})*$/.test(id))
    return { platform, id: id.replace(/\D/g, '') };
  return { platform, id: id.replace(/^0*(\d+?)([.,]00?)?$/, '$1') };
}

function byName(platform: string | undefined, cell: string): Account {
  if (/^0x[\da-f]{40}$/i.test(cell)) return byId('wallet', cell);
  refuseIfMangled(cell);
  return { platform, username: cell.normalize('NFKC').replace(/^@/, '').toLowerCase() };
}

/** An id is surer than a name, so a row that has both goes by the id, and first by a public one. */
export function readAccount(
  cell: Cells,
  prefersWallet: boolean,
  definitions: Definitions,
): Account {
  const platforms = Object.values(definitions).toSorted(
    (a, b) => Number(b.accountId.isPublic) - Number(a.accountId.isPublic),
  );
  const typed = cell('platform').normalize('NFKC').toLowerCase();
  const aliased = platforms.find(({ listHeadings }) => listHeadings.aliases.includes(typed));
  const platform = typed === 'ethereum' ? 'wallet' : (aliased?.name ?? (typed || undefined));
  const id = cell('id');
  if (prefersWallet && cell('wallet')) return byId('wallet', cell('wallet'));
  if (id.startsWith('@')) return byName(platform, id);
  if (id && platform) return byId(platform, id);
  for (const { name, listHeadings } of platforms) {
    const given = cell(`${name} id`);
    if (listHeadings.takesNameAsId && given.startsWith('@')) return byName(name, given);
    if (given) return byId(name, given);
  }
  for (const column of ['wallet', 'email'] as const) {
    if (cell(column)) return byId(column, cell(column));
  }
  for (const { name } of platforms) {
    if (cell(`${name} username`)) return byName(name, cell(`${name} username`));
  }
  if (cell('username')) return byName(platform, cell('username'));
  // Without its @, "Ada" could be anybody's first name.
  if (cell('name').startsWith('@')) return byName(platform, cell('name'));
  if (/^0x/i.test(id)) return byId('wallet', id);
  throw new BadRow(
    id
      ? `Whose id is ${quoted(id)}? Add a "platform" column, or call this one "fid" or "telegram id".`
      : 'There is no account here. Give a fid, an id, a wallet or a @name.',
  );
}

/** Null takes the account off its list. */
export function readTier(cell: string): string | null {
  if (!cell) throw new BadRow('The tier is missing. To take an account off its list, write NONE.');
  const tier = cell
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
  return tier === 'NONE' ? null : tier;
}

/** In the token's smallest unit. */
export function readAmount(cell: string, decimals: number, delimiter: string): string {
  if (!cell) throw new BadRow('The amount is missing.');
  refuseIfMangled(cell);
  // Spreadsheets write semicolons where the comma is the decimal mark.
  if (delimiter === ';' && /^[1-9]\d{0,2},\d{3}$/.test(cell)) {
    throw new BadRow(
      `In a file with semicolons, ${cell} can be read two ways. Write ${cell.replace(',', '')} or ${cell}0.`,
    );
  }
  const read = parseTokenAmount(cell, decimals);
  if ('problem' in read) throw new BadRow(`The amount ${quoted(cell)}: ${read.problem}`);
  return String(read.amount);
}

/** Western text has an accent here and there. Another alphabet, misread as it, has little else. */
export function readReason(cell: string, isGuessed: boolean): string | undefined {
  if (isGuessed && /[^\s -~]{3}|[\x80-\x9F]|\p{L}[¡-³µ-¹¼-¿]\p{L}/u.test(cell)) {
    throw new BadRow(
      `The reason reads as ${quoted(cell)}, so the file is in a code page that Bren cannot tell. Save it as "CSV UTF-8".`,
    );
  }
  return cell.replace(/[\s\p{Cc}]+/gu, ' ').trim() || undefined;
}
