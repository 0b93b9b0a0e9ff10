/** Supabase turns a function's HTML into plain text. This header tells the site to turn it back. */
export const PAGE_HEADER = 'x-bren-page';
