import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';

/** Until a token is chosen, an amount can only be shown as it is stored. */
export function showAmount(amount: bigint | string, token: TokenUnits | null): string {
  return formatTokenAmount(amount, token ?? { symbol: 'units', decimals: 0 });
}

/** Enough of an address or a hash to recognise it by. */
export function shortHex(hex: string): string {
  return `${hex.slice(0, 8)}…${hex.slice(-6)}`;
}
