import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
import type { CodeState, EventState } from '#shared/codes/redemption.ts';

// Rows of the views in `public`. Every amount is in the token's smallest unit.

export interface Token extends TokenUnits {
  chain_id: number;
  address: string;
  explorer_url: string | null;
  confirmations: number;
  max_fee_per_gas: string;
}

export interface Budget {
  weekly_allocation: string;
  available: string;
  reserved: string;
  redeemed_this_week: string;
}

export type AffiliateStatus = 'pending' | 'rejected' | 'approved' | 'suspended';

export interface Affiliate extends Budget {
  id: string;
  organization: string;
  reason: string;
  status: AffiliateStatus;
  decision_reason: string | null;
  applied_at: string;
  accounts: string[];
  is_own: boolean;
}

export interface AffiliateEvent {
  id: string;
  affiliate_id: string;
  organization: string;
  name: string;
  state: EventState;
  starts_at: string | null;
  expires_at: string;
  one_per_wallet: boolean;
  code_count: number;
  redeemed_count: number;
  cancelled_count: number;
  total_value: string;
  redeemed_value: string;
  reserved_value: string;
  refunded_value: string;
  awaits_reissue: boolean;
}

export interface Code {
  number: number;
  code: string;
  amount: string;
  state: CodeState;
  redeemed_at: string | null;
  address: string | null;
}

export interface JournalEntry {
  id: number;
  kind: 'allocate' | 'reserve' | 'redeem' | 'cancel' | 'expire' | 'reset' | 'merge';
  reserved_change: string;
  weekly_allocation: string;
  event_name: string | null;
  effective_at: string;
}

declare global {
  interface RpcShapes {
    affiliate_balance: { result: Budget & { resets_at: string } };
    review_affiliate: { result: { status: AffiliateStatus } };
    create_event: { result: { id: string } };
    cancel_codes: { result: { cancelled: number; refunded: string } };
    cancel_event: { result: { refunded: string } };
    reissue_event: { result: { codes: unknown[] } };
  }
}
