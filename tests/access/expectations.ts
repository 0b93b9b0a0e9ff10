// Who may read and call what. Each file in ./topics exports one Topic, and is found by its folder.
//
// Whatever no topic names must be closed to everybody, so a table or function with no grant needs no
// entry. After a grant, add one, as ./topics/affiliates.ts does:
//
//   seed     Gives each relation that you name at least one row. An empty one proves nothing.
//   reads    'anyone', 'admins', or { own: '<SQL that picks the rows of member :me>' }.
//   calls    Who gets through, and a query that gives valid arguments by name.
//   helpers  Invoker functions in `bren` that a view or a report needs.
//
// A definer in `bren` is covered by the entry of the `public` function that has its name.
// In the SQL, :member, :affiliate, :admin and so on stand for those people's member ids.
import { readdirSync } from 'node:fs';
import type { Community } from './community.ts';

export const ACTORS = [
  'anon',
  'member',
  'otherMember',
  'affiliate',
  'otherAffiliate',
  'admin',
] as const;
export type Actor = (typeof ACTORS)[number];

/** With `own`, an admin reads every row, and a visitor none. */
export type Read = 'anyone' | 'admins' | { own: string };

export interface Call {
  by: 'anyone' | 'members' | 'admins' | Actor[];
  /** Run as the database's owner, such as `select min(id) as tip_id from bren.tips`. */
  args?: string;
  /** A refusal's code that keeps the others out, where that is not a lack of privilege. */
  othersGet?: string;
  /** A refusal's code that comes after the guard, and so counts as getting through. */
  mayGet?: string;
}

export interface Topic {
  seed?: (community: Community) => Promise<unknown>;
  reads?: Record<string, Read>;
  calls?: Record<string, Call>;
  helpers?: string[];
}

export async function loadTopics(): Promise<Topic[]> {
  const folder = new URL('topics/', import.meta.url);
  const files = readdirSync(folder).toSorted();
  return Promise.all(files.map(async (file) => (await import(new URL(file, folder).href)).default));
}

export function callersOf({ by }: Call): readonly Actor[] {
  if (Array.isArray(by)) return by;
  return { anyone: ACTORS, members: ACTORS.slice(1), admins: ['admin'] as const }[by];
}
