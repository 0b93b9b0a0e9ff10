import { setImmediate as otherRequests } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { amountBlock, CARD, type Card, type CardDesign, drawBackground, drawCode } from './card.ts';

export interface PrintJob extends CardDesign {
  paper: 'A4' | 'LETTER';
  fonts: Record<'regular' | 'bold' | 'mono' | 'fallback', Buffer>;
  cards: AsyncIterable<Card> | Iterable<Card>;
}

const [COLUMNS, ROWS] = [2, 5];

/** Records a drawing once, for every card to refer to. PDFKit has no call for this. */
function stampOf(doc: PDFKit.PDFDocument, draw: () => void): PDFKit.PDFKitReference {
  const stamp = doc.ref({
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [-1, -1, CARD.width + 1, CARD.height + 1],
    Resources: { Font: doc.page.fonts },
  });
  const { content } = doc.page;
  doc.page.content = stamp;
  draw();
  doc.page.content = content;
  stamp.end(undefined);
  return stamp;
}

/** A PDF, a page at a time. It reads cards only as fast as the reader takes pages. */
export async function* printCards(job: PrintJob): AsyncGenerator<Uint8Array> {
  const doc = new PDFDocument({
    size: job.paper,
    margin: 0,
    font: job.fonts.regular as never,
    info: { Title: job.eventName },
  });
  for (const [name, font] of Object.entries(job.fonts)) doc.registerFont(name, font);
  const background = stampOf(doc, () => drawBackground(doc, job));
  const left = (doc.page.width - COLUMNS * CARD.width) / 2;
  const top = (doc.page.height - ROWS * CARD.height) / 2;

  let place = 0;
  let amount: { text: string; draw: () => void } | undefined;
  for await (const card of job.cards) {
    if (place === COLUMNS * ROWS) {
      place = 0;
      const finished = doc.addPage().read() as Buffer | null;
      if (finished) yield finished;
      await otherRequests();
    }
    if (amount?.text !== card.amount)
      amount = { text: card.amount, draw: amountBlock(doc, card.amount) };

    doc.page.xobjects.Background = background;
    doc
      .save()
      .translate(
        left + (place % COLUMNS) * CARD.width,
        top + Math.floor(place / COLUMNS) * CARD.height,
      );
    doc.addContent('/Background Do');
    amount.draw();
    drawCode(doc, job.siteUrl, card);
    doc.restore();
    place++;
  }
  doc.end();
  yield* doc as AsyncIterable<Buffer>;
}
