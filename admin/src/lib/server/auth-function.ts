import type { RequestEvent } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';
import { callFunction, type Answer } from './call-function.ts';
import type { Problem } from './errors.ts';
import { visitorHeader } from './visitor.ts';

function unavailable(): Problem {
  return { status: 503, code: 'auth_unavailable', message: m.sign_in_wallets_unavailable() };
}

/** Posts to a route of the `auth` edge function. */
export function callAuth<Data>(
  event: RequestEvent,
  route: string,
  body: object,
): Promise<Answer<Data>> {
  return callFunction(`auth/${route}`, unavailable(), { body, headers: visitorHeader(event) });
}
