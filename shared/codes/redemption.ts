import type { TokenUnits } from '../amounts/token-amounts.ts';
import * as m from '../i18n/messages.ts';

/** A look-up carries its code in a header, because hosts log URLs. */
export const CODE_HEADER = 'x-bren-code';
export const ADDRESS_HEADER = 'x-bren-address';

export const REFUSALS = {
  bad_code: { status: 400, message: m.redeem_refusal_bad_code },
  unknown_code: { status: 404, message: m.redeem_refusal_unknown_code },
  used: { status: 409, message: m.redeem_refusal_used },
  not_started: {
    status: 409,
    message: m.redeem_refusal_not_started,
  },
  paused: {
    status: 409,
    message: m.redeem_refusal_paused,
  },
  expired: { status: 410, message: m.redeem_refusal_expired },
  cancelled: { status: 410, message: m.redeem_refusal_cancelled },
  already_had_one: {
    status: 409,
    message: m.redeem_refusal_already_had_one,
  },
  address_required: { status: 400, message: m.redeem_refusal_address_required },
  bad_address: { status: 400, message: m.redeem_refusal_bad_address },
  bad_checksum: {
    status: 400,
    message: m.redeem_refusal_bad_checksum,
  },
  zero_address: { status: 400, message: m.redeem_refusal_zero_address },
  token_address: {
    status: 400,
    message: m.redeem_refusal_token_address,
  },
  burn_address: {
    status: 400,
    message: m.redeem_refusal_burn_address,
  },
  contract_address: {
    status: 400,
    message: m.redeem_refusal_contract_address,
  },
  faucet_address: {
    status: 400,
    message: m.redeem_refusal_faucet_address,
  },
  blocked: { status: 403, message: m.redeem_refusal_blocked },
  not_signed_in: { status: 401, message: m.redeem_refusal_not_signed_in },
  no_token: { status: 503, message: m.redeem_refusal_no_token },
} as const;

export type RedeemRefusal = keyof typeof REFUSALS;

/** What Postgres answers in place of a result. A `cause` is the more exact of the two. */
export interface Refused {
  refusal: RedeemRefusal;
  cause?: RedeemRefusal;
}

export type EventState = 'open' | 'not_started' | 'paused' | 'expired' | 'cancelled';
export type CodeState = EventState | 'used';

export interface Redemption {
  amount: string;
  status: 'queued' | 'sending' | 'paid' | 'failed';
  address: string;
}

export interface CodeDetails {
  state: CodeState;
  amount: string;
  token: TokenUnits | null;
  event: { name: string; organization: string; startsAt: string | null; expiresAt: string };
  payout: {
    status: Redemption['status'];
    address: string;
    chainId: number;
    tokenAddress: string;
    transactionHash: string | null;
    explorerUrl: string | null;
  } | null;
}
