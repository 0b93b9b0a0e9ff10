import { day, id, oneOf, text } from '#lib/server/input.ts';
import { defineList, newestFirst } from '#lib/admin/server/list.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { STATUSES } from './statuses.ts';

export const tips = defineList(
  {
    member: id.optional(),
    platform: oneOf(...CHAT_PLATFORMS).optional(),
    status: oneOf(...STATUSES).optional(),
    value: text,
    from: day.optional(),
    to: day.optional(),
  },
  (supabase, { member, platform, status, value, from, to }, slice) => {
    let query = supabase.from('admin_tips').select();
    if (member) query = query.or(`sender_id.eq.${member},recipient_id.eq.${member}`);
    if (platform) query = query.eq('platform', platform);
    if (status) query = query.eq('status', status);
    if (value) query = query.eq('value', value);
    if (from) query = query.gte('day', from);
    if (to) query = query.lte('day', to);
    return newestFirst(query, slice);
  },
);
