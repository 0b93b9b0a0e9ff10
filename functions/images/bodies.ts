import {
  type Card,
  type FiguresCard,
  MAX_TIP_NAMES,
  type RankingCard,
  type TextCard,
  type TipCard,
} from '#shared/cards/card.ts';
import * as m from '#shared/i18n/messages.ts';
import { safeName } from '#shared/wording/names.ts';
import { COLORS, column, drawing, type Element, row } from './elements.ts';
import { fittedSize, text } from './lettering.ts';

interface Room {
  width: number;
  /** A square card has the height for more lines. */
  tall: boolean;
}

const TONE_SIGNS = { success: 'M9 17l5 5 9-11', error: 'M16 8v10m0 5.9v.1' };
const GAP = 20;

function toneSign(tone: keyof typeof TONE_SIGNS): Element {
  const stroke = { stroke: COLORS.plum, strokeWidth: 3.5, strokeLinecap: 'round' };
  return row(
    { background: COLORS[tone], borderRadius: 48, flexShrink: 0 },
    drawing(88, [{ d: TONE_SIGNS[tone], fill: 'none', strokeLinejoin: 'round', ...stroke }]),
  );
}

function headline({ title, text: body, tone }: TextCard, { width, tall }: Room): Element {
  const heading = text(title, {
    width: tone && !tall ? width - 116 : width,
    size: body ? 76 : 88,
    lines: tall || !body ? 3 : 2,
    face: 'display',
    color: tone && COLORS[tone],
  });
  return column(
    { gap: GAP },
    (tall ? column : row)(
      { gap: 28, alignItems: tall ? 'flex-start' : 'center' },
      tone && toneSign(tone),
      heading,
    ),
    body && text(body, { width, size: 40, smallest: 28, lines: tall ? 6 : 4, color: COLORS.muted }),
  );
}

function figures(card: FiguresCard, { width, tall }: Room): Element {
  const shown = card.figures.slice(0, 4);
  const across = tall ? (shown.length === 4 ? 2 : 1) : shown.length;
  const tileWidth = Math.floor((width - GAP * (across - 1)) / across);
  const crowded = tall && shown.length === 3;
  const padding = crowded ? 16 : 28;
  const inner = tileWidth - 56;
  const big = {
    width: inner,
    size: crowded ? 60 : 110,
    face: 'display',
    color: COLORS.gold,
  } as const;
  // One size for all. A figure is never cut, however small that makes it.
  const size = Math.min(...shown.map(({ value }) => fittedSize(value, { ...big, smallest: 16 })));
  const tiles = shown.map(({ label, value, note }) =>
    column(
      {
        width: tileWidth,
        padding: `${padding}px 28px`,
        borderRadius: 32,
        background: COLORS.raised,
      },
      text(label, { width: inner, size: 32 }),
      text(value, { ...big, size, smallest: size }),
      note &&
        text(note, { width: inner, size: 27, lines: across > 1 ? 2 : 1, color: COLORS.muted }),
    ),
  );
  return column(
    { gap: 24 },
    text(card.title, { width, size: 60, face: 'display' }),
    row({ gap: GAP, flexWrap: 'wrap', alignItems: 'stretch' }, ...tiles),
  );
}

function ranking({ title, rows }: RankingCard, { width, tall }: Room): Element {
  const lines = rows.slice(0, tall ? 8 : 5).map(({ rank, name, value, highlight }) => {
    const [ink, figure] = highlight ? [COLORS.plum, COLORS.plum] : [COLORS.cream, COLORS.gold];
    const background = highlight ? COLORS.gold : COLORS.raised;
    const score = { width: 180, size: 36, smallest: 16, color: figure, face: 'display' } as const;
    return row(
      { height: tall ? 66 : 58, padding: '0 24px', borderRadius: 18, background },
      row({ width: 76 }, text(String(rank), { ...score, width: 68 })),
      row(
        { flexGrow: 1 },
        text(safeName(name), { width: width - 320, size: 36, smallest: 28, color: ink }),
      ),
      text(value, score),
    );
  });
  return column(
    { gap: 14 },
    text(title, { width, size: 52, face: 'display' }),
    column({ gap: 7 }, ...lines),
  );
}

function tip(card: TipCard, { width, tall }: Room): Element {
  const names = card.to.slice(0, MAX_TIP_NAMES);
  const others = card.to.length - names.length + (card.others ?? 0);
  const size = tall || names.length === 1 ? 60 : 44;
  const small = (words: string): Element =>
    row({ flexShrink: 0 }, text(words, { width, size: 40, color: COLORS.muted }));
  // Each name has a box of its own, so that one written right to left cannot reorder the sentence.
  const across = tall ? 1 : names.length;
  const nameWidth = (width - 60 - (others > 0 && !tall ? 270 : 0)) / across - 64;
  const recipients = names.map((name) =>
    row(
      { padding: '6px 24px', borderRadius: 24, background: COLORS.raised },
      text(safeName(name), { width: nameWidth, size, face: 'display' }),
    ),
  );
  return column(
    { gap: 6 },
    row(
      { gap: 18, alignItems: 'baseline' },
      text(safeName(card.from), { width: width - 150, size: 60, face: 'display' }),
      small(m.card_tipped()),
    ),
    text(card.amount, { width, size: 136, smallest: 32, face: 'display', color: COLORS.gold }),
    row(
      { gap: 16, alignItems: tall ? 'baseline' : 'center' },
      small(m.card_to()),
      (tall ? column : row)(
        { gap: 14, alignItems: tall ? 'flex-start' : 'center' },
        ...recipients,
        others > 0 && small(m.card_others({ count: others })),
      ),
    ),
  );
}

export function body(card: Card, room: Room): Element {
  switch (card.kind) {
    case 'text':
      return headline(card, room);
    case 'figures':
      return figures(card, room);
    case 'ranking':
      return ranking(card, room);
    case 'tip':
      return tip(card, room);
  }
}
