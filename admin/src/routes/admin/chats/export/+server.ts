import { csvExport } from '#lib/admin/server/export.ts';
import { chats } from '../chats.server.ts';

export const GET = csvExport('chats', chats, {
  Title: (chat) => chat.title,
  Platform: (chat) => chat.platform,
  'Id on the platform': (chat) => chat.external_id,
  Approved: (chat) => chat.approved,
  'Bot present': (chat) => chat.bot_present,
  'First seen': (chat) => new Date(chat.created_at).toISOString(),
});
