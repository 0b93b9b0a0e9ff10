import { csvExport } from '#lib/admin/server/export.ts';
import { tiersOf } from '../member.ts';
import { members } from '../members.server.ts';

export const GET = csvExport('members', members, {
  Member: (member) => member.id,
  Name: (member) => member.name,
  Accounts: ({ accounts }) => accounts.map((one) => `${one.platform}:${one.externalId}`).join(' '),
  Tiers: (member) => tiersOf(member).join(' '),
  Received: (member) => member.received,
  Given: (member) => member.given,
  Admin: (member) => member.is_admin,
  Blocked: (member) => member.blocked,
  Hidden: (member) => member.hidden,
  Joined: (member) => new Date(member.created_at).toISOString(),
});
