import type { RequestEvent } from '@sveltejs/kit';
import { qrOf, QUIET_ZONE } from '#lib/affiliates/qr.ts';
import { readCodes, readRange } from '#lib/affiliates/server/codes.ts';
import { readToken, requireEvent } from '#lib/affiliates/server/read.ts';
import { showAmount } from '#lib/affiliates/show.ts';
import { codeUrl, formatCode } from '#shared/codes/code.ts';
import type { EventState } from '#shared/codes/redemption.ts';

export interface Screen {
  event: { name: string; state: EventState; startsAt: string | null };
  card: {
    number: number;
    code: string;
    amount: string;
    isLast: boolean;
    qr: { side: number; path: string };
  } | null;
}

function drawQr(text: string): { side: number; path: string } {
  const { size, bars } = qrOf(text);
  const path = bars
    .map(([x, y, length]) => `M${x + QUIET_ZONE} ${y + QUIET_ZONE}h${length}v1h-${length}z`)
    .join('');
  return { side: size + 2 * QUIET_ZONE, path };
}

/** What the kiosk shows now. The screen is in public, so it is given no code but that one. */
export async function readScreen(
  visit: Pick<RequestEvent, 'locals' | 'url'> & { params: { id: string } },
): Promise<Screen> {
  const event = await requireEvent(visit);
  const { supabase } = visit.locals;
  const [token, [next, following]] = await Promise.all([
    readToken(supabase),
    readCodes(supabase, readRange(visit.url, event), ['open'], 2),
  ]);
  return {
    event: { name: event.name, state: event.state, startsAt: event.starts_at },
    card: next
      ? {
          number: next.number,
          code: formatCode(next.code),
          amount: showAmount(next.amount, token),
          isLast: !following,
          qr: drawQr(codeUrl(visit.url.origin, next.code)),
        }
      : null,
  };
}
