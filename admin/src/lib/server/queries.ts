import type { RequestEvent } from '@sveltejs/kit';
import * as z from 'zod';
import { PAGE_SIZE, type Paged } from '../tables/paging.ts';
import { withParams } from '../urls.ts';
import { orErrorPage } from './errors.ts';
import { id, readParams } from './input.ts';
import type { Columns } from './rpc-types.ts';

type Rows<Row> = PromiseLike<{ data: Columns<Row[]> | null; error: { message: string } | null }>;

export async function firstRow<Row>(query: Rows<Row>): Promise<Row | null> {
  return orErrorPage<Row[]>(await query)[0] ?? null;
}

/** Pages by position, for a list that stays short and whose ids have no order. */
export async function numberedPage<Row>(
  url: RequestEvent['url'],
  query: { range(from: number, to: number): Rows<Row> },
  filtered = false,
): Promise<Paged<Row>> {
  const { page = 1 } = readParams(url, z.object({ page: id.optional() }));
  const skipped = Math.min((page - 1) * PAGE_SIZE, 1e9);
  const found = orErrorPage<Row[]>(await query.range(skipped, skipped + PAGE_SIZE));
  return {
    rows: found.slice(0, PAGE_SIZE),
    filters: {},
    filtered,
    first: page > 1 ? withParams(url, { page: null }) : null,
    next: found.length > PAGE_SIZE ? withParams(url, { page: String(page + 1) }) : null,
  };
}
