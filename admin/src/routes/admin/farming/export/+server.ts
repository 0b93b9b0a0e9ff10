import { csvExport } from '#lib/admin/server/export.ts';
import { findings } from '../reports.server.ts';

export const GET = csvExport('farming', findings, {
  Rank: (finding) => finding.id,
  Points: (finding) => finding.points,
  Recipient: ({ recipient }) => recipient && `${recipient.name} (#${recipient.id})`,
  Senders: (finding) => finding.accounts ?? finding.members.length,
  Members: ({ members }) => members.map(({ id, name }) => `${name} (#${id})`).join(', '),
});
