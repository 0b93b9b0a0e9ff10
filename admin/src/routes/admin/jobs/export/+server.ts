import { csvExport } from '#lib/admin/server/export.ts';
import { outbox } from '../outbox.server.ts';

export const GET = csvExport('unsent-messages', outbox, {
  Message: (row) => row.id,
  Queued: (row) => new Date(row.created_at).toISOString(),
  Service: (row) => row.service,
  To: (row) => row.chat ?? row.lane,
  Kind: (row) => row.kind,
  Status: (row) => row.status,
  Attempts: (row) => row.attempts,
  'Last error': (row) => row.last_error,
});
