import * as m from '../i18n/messages.ts';
import { formatNumber } from '../i18n/numbers.ts';

export interface TokenUnits {
  symbol: string;
  decimals: number;
}

export type TypedAmount = { amount: bigint } | { problem: string };

const MAX_AMOUNT = 2n ** 256n - 1n;
const MAX_TYPED_LENGTH = 200;

/** Each captures the whole part and the fraction. The first that fits decides. */
const NOTATIONS = [
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/, // 1,000.5
  /^(\d+)$/,
  /^(\d*)[.,](\d+)$/, // 0.5 and 0,5
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/, // 1.000,5
  /^([1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:[.,](\d+))?$/, // 1 000,5
];

/** Reads what a person typed into the token's smallest unit, exactly, or says why it cannot. */
export function parseTokenAmount(typed: string, decimals: number): TypedAmount {
  if (typed.length > MAX_TYPED_LENGTH) return { problem: m.amount_too_long() };
  const text = typed.normalize('NFKC').trim();
  if (text === '') return { problem: m.amount_missing() };
  if (/^[-−]/.test(text)) return { problem: m.amount_not_positive() };

  // Bren shows 1,000 for a thousand everywhere, but half the world writes that as 1.000.
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    return {
      problem: m.amount_ambiguous({
        typed: text,
        whole: text.replace('.', ''),
        fraction: `${text}0`,
      }),
    };
  }
  const match = NOTATIONS.map((notation) => notation.exec(text)).find(Boolean);
  if (!match) return { problem: m.amount_not_a_number() };

  const fraction = (match[2] ?? '').replace(/0+$/, '');
  if (fraction.length > decimals) {
    return { problem: m.amount_too_precise({ decimals }) };
  }
  const amount = BigInt((match[1] ?? '').replace(/\D/g, '') + fraction.padEnd(decimals, '0'));
  if (amount === 0n) return { problem: m.amount_not_positive() };
  return amount > MAX_AMOUNT ? { problem: m.amount_too_large() } : { amount };
}

/** Every digit, with no grouping: for a spreadsheet. */
export function plainTokenAmount(amount: bigint | string, decimals: number): string {
  const digits = String(amount).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const fraction = digits.slice(whole.length).replace(/0+$/, '');
  return fraction ? `${whole}.${fraction}` : whole;
}

/** Text for a form field, which parseTokenAmount reads back as the same amount. */
export function editableTokenAmount(amount: bigint | string, decimals: number): string {
  return plainTokenAmount(amount, decimals).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** Such as "1,000.5 BREN". It never rounds. */
export function formatTokenAmount(amount: bigint | string, token: TokenUnits): string {
  const grouped = plainTokenAmount(amount, token.decimals).replace(/^\d+/, (whole) =>
    formatNumber(BigInt(whole)),
  );
  return `${grouped} ${token.symbol}`;
}
