import { Readable } from 'node:stream';
import { error } from '@sveltejs/kit';
import * as z from 'zod';
import { oneOf, readParams } from '#lib/server/input.ts';
import type { Card } from '#lib/affiliates/cards/card.ts';
import { cardFonts } from '#lib/affiliates/cards/fonts.ts';
import { printCards } from '#lib/affiliates/cards/print-cards.ts';
import { isTimeZone } from '#lib/affiliates/local-time.ts';
import { codeBatches, fileNameOf, readCodes, readRange } from '#lib/affiliates/server/codes.ts';
import { readToken, requireEvent } from '#lib/affiliates/server/read.ts';
import { showAmount } from '#lib/affiliates/show.ts';
import { LIVE_STATES } from '#lib/affiliates/states.ts';
import type { AffiliateEvent } from '#lib/affiliates/types.ts';
import { getLocale } from '#shared/i18n/locale.ts';
import * as m from '#shared/i18n/messages.ts';
import { safeName } from '#shared/wording/names.ts';
import type { RequestHandler } from './$types';

const options = z.object({
  paper: oneOf('a4', 'letter').default('a4'),
  zone: z.string().refine(isTimeZone, 'must be a time zone such as Europe/Paris').optional(),
});

function validityOf({ starts_at, expires_at }: AffiliateEvent, timeZone: string): string {
  const clock = new Intl.DateTimeFormat(getLocale(), {
    timeZone,
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
  const expiry = clock.format(new Date(expires_at));
  return starts_at
    ? m.print_from_until({ start: clock.format(new Date(starts_at)), end: expiry })
    : m.print_expires({ end: expiry });
}

export const GET: RequestHandler = async (visit) => {
  const event = await requireEvent(visit);
  const { supabase, settings } = visit.locals;
  const range = readRange(visit.url, event);
  const { paper, zone = settings.timeZone } = readParams(visit.url, options);
  const token = await readToken(supabase);
  if ((await readCodes(supabase, range, LIVE_STATES, 1)).length === 0) {
    error(404, m.print_nothing());
  }

  async function* cards(): AsyncGenerator<Card> {
    for await (const batch of codeBatches(supabase, range, LIVE_STATES)) {
      for (const code of batch) yield { ...code, amount: showAmount(code.amount, token) };
    }
  }
  const name = safeName(event.name, '');
  const pdf = printCards({
    siteUrl: visit.url.origin,
    // The fonts lack most emoji, so a name of nothing else would print as a blank.
    eventName: /[\p{L}\p{N}]/u.test(name) ? name : safeName(event.organization),
    validity: validityOf(event, zone),
    paper: paper === 'a4' ? 'A4' : 'LETTER',
    fonts: await cardFonts(),
    cards: cards(),
  });
  return new Response(Readable.toWeb(Readable.from(pdf)) as ReadableStream, {
    headers: {
      'content-type': 'application/pdf',
      'content-disposition': `attachment; filename="${fileNameOf(event, range)}.pdf"`,
    },
  });
};
