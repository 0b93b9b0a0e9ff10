import { csvExport } from '#lib/admin/server/export.ts';
import { acts } from '../log.server.ts';

export const GET = csvExport('audit-log', acts, {
  Entry: (act) => act.id,
  Time: (act) => new Date(act.recorded_at).toISOString(),
  'Admin member': (act) => act.admin_id,
  Admin: (act) => act.admin_name,
  Act: (act) => act.action,
  Details: (act) => JSON.stringify(act.details),
});
