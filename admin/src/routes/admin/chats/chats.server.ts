import { oneOf } from '#lib/server/input.ts';
import { defineList, newestFirst } from '#lib/admin/server/list.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';

export const chats = defineList(
  { platform: oneOf(...CHAT_PLATFORMS).optional(), approved: oneOf('yes', 'no').optional() },
  (supabase, { platform, approved }, slice) => {
    let query = supabase.from('admin_chats').select().eq('is_private', false);
    if (platform) query = query.eq('platform', platform);
    if (approved) query = query.eq('approved', approved === 'yes');
    return newestFirst(query, slice);
  },
);
