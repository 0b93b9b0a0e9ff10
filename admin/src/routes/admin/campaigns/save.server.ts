import { redirect, type RequestEvent } from '@sveltejs/kit';
import { zeroAddress } from 'viem';
import { adminAction } from '#lib/admin/server/action.ts';
import { id } from '#lib/admin/server/input.ts';
import { mintCall } from '#shared/campaigns/mint-call.ts';

/** Postgres checks every field, but cannot encode a call. This refuses as it would. */
function badCall(
  fields: Record<string, string>,
): { code: string; hint: string; message: string } | undefined {
  if (!fields.signature) return undefined;
  const call = mintCall(fields.signature, fields.arguments ?? null, zeroAddress);
  return 'problem' in call
    ? { code: '22023', hint: `bad_${call.field}`, message: call.problem }
    : undefined;
}

/** Saves the form, and leads to a new campaign's page. */
export function saveCampaign(event: RequestEvent): ReturnType<ReturnType<typeof adminAction>> {
  return adminAction(
    { campaign_id: id.optional() },
    {
      async call(supabase, { campaign_id }, fields) {
        const error = badCall(fields);
        if (error) return { data: null, error };
        const answer = await supabase.rpc('save_campaign', { campaign_id, fields });
        if (answer.data && !campaign_id) redirect(303, `/admin/campaigns/${answer.data}`);
        return answer;
      },
      notice: 'The campaign is saved.',
      inline: (field) => !['campaign_id', 'kind', 'input'].includes(field),
    },
  )(event);
}
