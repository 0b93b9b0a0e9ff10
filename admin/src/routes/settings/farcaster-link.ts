import type { Actions } from '@sveltejs/kit';
import type { MemberSummary } from '#lib/members/types.ts';
import { formResult } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { requireAccount } from '#lib/server/session.ts';
import * as m from '#shared/i18n/messages.ts';

/** What `my_farcaster_link` gives while a link is under way. */
export interface FarcasterLink {
  code: string;
  /** The claimant signs in through the Mini App, and has yet to agree there. */
  awaitsApproval: boolean;
  /** The account that has cast the code. */
  claimant: { fid: string; handle: string | null; name: string | null } | null;
  /** The claimant's member. Null also if they sign in to the site, and so cannot be linked this way. */
  member: MemberSummary | null;
}

export const farcasterLinkActions = {
  async startFarcasterLink(event) {
    requireAccount(event);
    return formResult(await event.locals.supabase.rpc('start_farcaster_link'), m.link_cast_ready());
  },

  async cancelFarcasterLink(event) {
    requireAccount(event);
    return formResult(await event.locals.supabase.rpc('cancel_farcaster_link'), m.link_nothing());
  },

  async confirmFarcasterLink(event) {
    requireAccount(event);
    const { fid } = await readFields(event.request, 'fid');
    const result = await event.locals.supabase.rpc('confirm_farcaster_link', { fid });
    return formResult(result, result.data ? m.link_cast_done() : m.link_cast_one_step());
  },
} satisfies Actions;

declare global {
  interface RpcShapes {
    my_farcaster_link: { result: FarcasterLink | null };
  }
}
