import type { RequestEvent } from '@sveltejs/kit';
import {
  ADDRESS_HEADER,
  CODE_HEADER,
  type CodeDetails,
  type Redemption,
} from '#shared/codes/redemption.ts';
import * as m from '#shared/i18n/messages.ts';
import { callFunction, type Answer } from '../../server/call-function.ts';
import type { Problem } from '../../server/errors.ts';

/** Lets the phone that redeemed a code follow its payout, with no wallet in any address. */
const WALLET_COOKIE = 'bren-paid-to';
const REMEMBER_SECONDS = 30 * 24 * 3600;

function unavailable(): Problem {
  return { status: 503, code: 'redeem_unavailable', message: m.redeem_unavailable() };
}

/** `code` is null for what cannot be a code, which is answered as an unknown one. */
export function lookUpCode(event: RequestEvent, code: string | null): Promise<Answer<CodeDetails>> {
  const wallet = /^0x[0-9a-f]{40}$/.exec(event.cookies.get(WALLET_COOKIE) ?? '')?.[0];
  return callFunction('redeem', unavailable(), {
    headers: { [CODE_HEADER]: code ?? '-', [ADDRESS_HEADER]: wallet ?? '' },
  });
}

export async function redeemCode(
  event: RequestEvent,
  code: string,
  address: string,
): Promise<Answer<Redemption>> {
  const { session } = (await event.locals.supabase.auth.getSession()).data;
  const headers: Record<string, string> = session
    ? { authorization: `Bearer ${session.access_token}` }
    : {};
  const answer = await callFunction<Redemption>('redeem', unavailable(), {
    headers,
    body: { code, address },
  });
  if (answer.data) {
    event.cookies.set(WALLET_COOKIE, answer.data.address, {
      path: `/r/${code}`,
      maxAge: REMEMBER_SECONDS,
      secure: event.url.protocol === 'https:',
    });
  }
  return answer;
}
