import { csvExport } from '#lib/admin/server/export.ts';
import { tips } from '../tips.server.ts';

export const GET = csvExport('tips', tips, {
  Tip: (tip) => tip.id,
  Time: (tip) => new Date(tip.recorded_at).toISOString(),
  Platform: (tip) => tip.platform,
  Chat: (tip) => tip.chat,
  'From member': (tip) => tip.sender_id,
  From: (tip) => tip.sender_name,
  'To member': (tip) => tip.recipient_id,
  To: (tip) => tip.recipient_name,
  Points: (tip) => tip.amount,
  Value: (tip) => tip.value,
  Status: (tip) => tip.status,
  Message: (tip) => tip.message,
  Note: (tip) => tip.note,
});
