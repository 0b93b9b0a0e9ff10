import { parseTokenAmount } from '#shared/amounts/token-amounts.ts';
import * as m from '#shared/i18n/messages.ts';

export const MAX_CODES = 10_000;
/** No valid count is nearly this long, and normalising takes the square of a text's length. */
const MAX_TYPED_LENGTH = 200;

/** One line of the form: so many codes, each worth so much. */
export interface TypedGroup {
  count: string;
  amount: string;
}

export interface FieldProblem {
  field: string;
  problem: string;
}

/** An amount for each code, in the order of the lines. A line with nothing in it is passed over. */
export function readCodeGroups(
  groups: TypedGroup[],
  decimals: number,
): { amounts: string[]; total: bigint } | FieldProblem {
  const amounts: string[] = [];
  let total = 0n;
  for (const [line, group] of groups.entries()) {
    const typedCount = group.count.trim().slice(0, MAX_TYPED_LENGTH).normalize('NFKC');
    if (!typedCount && !group.amount.trim()) continue;
    if (!/^(?:[1-9]\d*|[1-9]\d{0,2}(?:[,.\s]\d{3})+)$/.test(typedCount)) {
      return { field: `count_${line}`, problem: m.new_event_bad_count() };
    }
    const count = Number(typedCount.replace(/\D/g, ''));
    if (amounts.length + count > MAX_CODES) {
      return { field: `count_${line}`, problem: m.new_event_too_many_codes() };
    }
    const each = parseTokenAmount(group.amount, decimals);
    if ('problem' in each) return { field: `amount_${line}`, problem: each.problem };
    amounts.push(...Array<string>(count).fill(String(each.amount)));
    total += each.amount * BigInt(count);
  }
  if (amounts.length === 0) return { field: 'count_0', problem: m.new_event_no_codes() };
  return { amounts, total };
}
