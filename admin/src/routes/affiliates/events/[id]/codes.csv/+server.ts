import { codeBatches, fileNameOf, readRange } from '#lib/affiliates/server/codes.ts';
import { readToken, requireEvent } from '#lib/affiliates/server/read.ts';
import { STATES } from '#lib/affiliates/states.ts';
import type { Code } from '#lib/affiliates/types.ts';
import { plainTokenAmount } from '#shared/amounts/token-amounts.ts';
import { codeUrl, formatCode } from '#shared/codes/code.ts';
import { csvResponse } from '#shared/csv/write.ts';
import type { RequestHandler } from './$types';

/** A number that can be added up, unless a spreadsheet's 15 digits would round it. */
function amountCell(plain: string): number | string {
  return plain.length <= 15 && String(Number(plain)) === plain ? Number(plain) : plain;
}

export const GET: RequestHandler = async (visit) => {
  const event = await requireEvent(visit);
  const { supabase } = visit.locals;
  const range = readRange(visit.url, event);
  const token = await readToken(supabase);
  return csvResponse<Code>(
    `${fileNameOf(event, range)}.csv`,
    {
      number: ({ number }) => number,
      code: ({ code }) => formatCode(code),
      url: ({ code }) => codeUrl(visit.url.origin, code),
      amount: ({ amount }) => amountCell(plainTokenAmount(amount, token?.decimals ?? 0)),
      token: () => token?.symbol,
      event: () => event.name,
      // Programs read this file, so it stays in English.
      state: ({ state }) => STATES[state].label({}, { locale: 'en' }).toLowerCase(),
      redeemed_at: ({ redeemed_at }) => redeemed_at && new Date(redeemed_at).toISOString(),
      wallet: ({ address }) => address,
    },
    codeBatches(supabase, range),
  );
};
