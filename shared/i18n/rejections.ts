import * as m from './messages.ts';

/** The codes that SQL raises with one fixed text, and that a member can meet. */
export const REJECTIONS: Record<string, () => string> = {
  already_affiliate: m.rejected_already_affiliate,
  bad_expiry: m.rejected_bad_expiry,
  bad_issued_at: m.rejected_bad_issued_at,
  bad_start: m.rejected_bad_start,
  current_sign_in: m.rejected_current_sign_in,
  email_in_use: m.rejected_email_in_use,
  event_ended: m.rejected_event_ended,
  message_expired: m.rejected_message_expired,
  message_not_yet_valid: m.rejected_message_not_yet_valid,
  no_link_request: m.rejected_no_link_request,
  nonce_used: m.rejected_nonce_used,
  not_admin: m.rejected_not_admin,
  not_affiliate: m.rejected_not_affiliate,
  not_claimed: m.rejected_not_claimed,
  not_signed_in: m.sign_in_required,
  preview_changed: m.rejected_preview_changed,
  suspended: m.rejected_suspended,
  token_expired: m.rejected_token_expired,
  token_used: m.rejected_token_used,
  too_many_sign_ins: m.rejected_too_many_sign_ins,
  unknown_token: m.rejected_unknown_token,
  unknown_value: m.rejected_unknown_value,
  wrong_member: m.rejected_wrong_member,
  wrong_purpose: m.rejected_wrong_purpose,
};

/** The catalogue's words for a code that SQL raised, or else SQL's own. */
export function describeRejection(code: string, raisedText: string): string {
  return (Object.hasOwn(REJECTIONS, code) && REJECTIONS[code]?.()) || raisedText;
}
