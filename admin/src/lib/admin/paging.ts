/** One page of a list, as `loadPage` gives it and `PagedTable` shows it. */
export interface Paged<Row, Filters = unknown> {
  rows: Row[];
  filters: Filters;
  /** Whether any filter is set, which decides what an empty list says. */
  filtered: boolean;
  first: string | null;
  next: string | null;
}
