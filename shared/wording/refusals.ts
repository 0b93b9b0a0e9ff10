import type { Refusal, RefusalCode } from '../messages/outcome.ts';
import { MAX_RECIPIENTS } from '../messages/request.ts';
import * as m from '../i18n/messages.ts';
import { allowanceLeft, exampleTip, hashtags, points, type Voice } from './voice.ts';

const REASONS: Record<RefusalCode, (voice: Voice, refusal: Refusal) => string> = {
  bad_amount: () => m.refusal_bad_amount(),
  ambiguous_amount: () => m.refusal_ambiguous_amount(),
  no_recipient: (voice) => m.refusal_no_recipient({ example: exampleTip(voice) }),
  ambiguous_recipient: (voice) => m.refusal_ambiguous_recipient({ example: exampleTip(voice) }),
  bot_recipient: () => m.refusal_bot_recipient(),
  anonymous_recipient: () => m.refusal_anonymous_recipient(),
  anonymous_sender: () => m.refusal_anonymous_sender(),
  bad_link_code: () => m.refusal_bad_link_code(),
  cannot_invite: () => m.refusal_cannot_invite(),
  chat_not_approved: () => m.refusal_chat_not_approved(),
  inactive_recipient: () => m.refusal_inactive_recipient(),
  link_on_site: () => m.refusal_link_on_site(),
  needs_no_invite: () => m.refusal_needs_no_invite(),
  no_allowance: ({ howToQualify }) => m.refusal_no_allowance({ howToQualify }),
  no_invitee: ({ bot }) => m.refusal_no_invitee({ bot }),
  no_verified_address: () => m.refusal_no_verified_address(),
  nothing_to_undo: () => m.refusal_nothing_to_undo(),
  out_of_invites: () => m.refusal_out_of_invites(),
  over_allowance: (voice, { needed = 0 }) =>
    m.refusal_over_allowance({ points: points(needed, voice) }),
  recipient_blocked: () => m.refusal_recipient_blocked(),
  self_invite: () => m.refusal_self_invite(),
  self_tip: () => m.refusal_self_tip(),
  sender_blocked: () => m.refusal_sender_blocked(),
  too_many_recipients: () => m.refusal_too_many_recipients({ most: MAX_RECIPIENTS }),
  undo_too_late: () => m.refusal_undo_too_late(),
  unknown_author: () => m.refusal_unknown_author(),
  value_required: (voice) => m.refusal_value_required({ hashtags: hashtags(voice) }),
};

export function describeRefusal(refusal: Refusal, voice: Voice): string {
  const reason = REASONS[refusal.code](voice, refusal);
  // What is left is no use to someone who may not give it.
  return refusal.allowance?.total && refusal.code !== 'sender_blocked'
    ? `${reason}\n${allowanceLeft(refusal.allowance, voice)}`
    : reason;
}
