import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
import * as m from '#shared/i18n/messages.ts';

/** Until a token is chosen, an amount can only be shown as it is stored. */
export function showAmount(amount: bigint | string, token: TokenUnits | null): string {
  return formatTokenAmount(amount, token ?? { symbol: m.common_token_units(), decimals: 0 });
}
