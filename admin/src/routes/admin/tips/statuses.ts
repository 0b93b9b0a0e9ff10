export const STATUSES = ['paid', 'held', 'returned', 'undone', 'voided'] as const;
