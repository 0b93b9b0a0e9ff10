import { fail, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';
import type { Feedback } from '../../feedback.ts';
import { problemOf } from '../../server/errors.ts';
import { readFields } from '../../server/forms.ts';
import { requireAccount } from '../../server/session.ts';

type Refusal = Feedback & { application: Record<string, string> };

export async function applyAsAffiliate(
  event: RequestEvent,
): Promise<Feedback | ActionFailure<Refusal>> {
  requireAccount(event);
  const application = await readFields(event.request, 'organization', 'reason');
  const { error } = await event.locals.supabase.rpc('request_affiliate', application);
  if (!error) return { notice: m.affiliate_applied() };

  const { status, code, message } = problemOf(error);
  const field = { bad_organization: 'organization', bad_reason: 'reason' }[code];
  return fail(status, { error: message, code, field, application });
}
