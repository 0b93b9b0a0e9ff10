/** The network address of the person whom the site is calling for, which rate limits count by. */
export const VISITOR_HEADER = 'x-bren-visitor';
