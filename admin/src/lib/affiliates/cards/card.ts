import { codeUrl, formatCode } from '#shared/codes/code.ts';
import * as m from '#shared/i18n/messages.ts';
import { qrOf, QUIET_ZONE } from '../qr.ts';
import { textBlock } from './text-block.ts';

export interface CardDesign {
  siteUrl: string;
  eventName: string;
  /** When the code can be used, in words. */
  validity: string;
}

export interface Card {
  number: number;
  code: string;
  /** As it is shown, with its symbol. */
  amount: string;
}

/** A business card, in points. */
export const CARD = { width: 252, height: 144 };
const QR_SIDE = 112;
const COLUMN = { x: QR_SIDE + 2, width: CARD.width - QR_SIDE - 12 };
const BOLD = ['bold', 'regular', 'fallback'];
const REGULAR = ['regular', 'fallback'];
const [PLUM, GREY] = ['#38122f', '#4a4a4a'];

/** What all of an event's cards share. */
export function drawBackground(doc: PDFKit.PDFDocument, design: CardDesign): void {
  doc.save().lineWidth(0.4).dash(2, { space: 3 });
  doc.rect(0, 0, CARD.width, CARD.height).stroke('#999999').restore();

  doc.fillColor(PLUM);
  textBlock(
    doc,
    design.eventName,
    { ...COLUMN, y: 42, height: 40 },
    { fonts: REGULAR, maxSize: 11 },
  )();
  doc.fillColor(GREY);
  textBlock(
    doc,
    design.validity,
    { ...COLUMN, y: 83, height: 20 },
    { fonts: REGULAR, maxSize: 7 },
  )();
  const help = m.print_scan({ address: `${new URL(design.siteUrl).host}/r` });
  textBlock(doc, help, { x: 12, y: 112, width: 228, height: 9 }, { fonts: REGULAR, maxSize: 7 })();
}

export function amountBlock(doc: PDFKit.PDFDocument, amount: string): () => void {
  return textBlock(doc, amount, { ...COLUMN, y: 12, height: 28 }, { fonts: BOLD, maxSize: 20 });
}

export function drawCode(doc: PDFKit.PDFDocument, siteUrl: string, card: Card): void {
  const { size, bars } = qrOf(codeUrl(siteUrl, card.code));
  doc
    .save()
    .translate(1, 1)
    .scale((QR_SIDE - 2) / (size + 2 * QUIET_ZONE));
  doc.translate(QUIET_ZONE, QUIET_ZONE);
  doc.addContent(bars.map(([x, y, length]) => `${x} ${y} ${length} 1 re`).join(' '));
  doc.fill('black').restore();

  // Naming features keeps these, which never repeat, out of PDFKit's layout cache.
  const once = { lineBreak: false, baseline: 'alphabetic', features: [] as never[] } as const;
  doc.fillColor('black').font('mono', 14).text(formatCode(card.code), 12, 135, once);
  doc.fillColor(GREY).fontSize(7).text(`#${card.number}`.padStart(6), 216, 135, once);
}
