import { fontFamily } from './fonts.ts';
import { graphemes, legible } from './legible.ts';

export type Style = Record<string, string | number>;

/** What satori takes in place of JSX. */
export interface Element {
  type: string;
  props: { children?: string | Element[]; style?: Style; [attribute: string]: unknown };
}

type Child = Element | false | '' | undefined;

export interface Lettering {
  /** The room it has. */
  width: number;
  size: number;
  /** It shrinks as far as this to fit, and is then cut with an ellipsis. By default 60% of `size`. */
  smallest?: number;
  lines?: number;
  face?: 'display' | 'body';
  color?: string;
}

/** The site's own, from admin/src/lib/ui/tokens.css. */
export const COLORS = {
  plum: '#38122f',
  raised: '#53234a',
  gold: '#ffc53d',
  cream: '#fff6ea',
  muted: '#e3c8d9',
  success: '#86e0b0',
  error: '#ffa59c',
};

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\p{Emoji_Presentation}\uFE0FMWmw@%…]/u;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** A generous guess, which spares a second layout. The ellipsis catches what it misses. */
function ems(text: string): number {
  return graphemes(text).reduce((sum, grapheme) => {
    if (WIDE.test(grapheme)) return sum + 1;
    if (/[ .,:;'!|iljtfr]/.test(grapheme)) return sum + 0.35;
    return sum + (/\p{Lu}/u.test(grapheme) ? 0.76 : /\d|[^ -~]/.test(grapheme) ? 0.66 : 0.6);
  }, 0);
}

export function fittedSize(content: string, lettering: Lettering): number {
  const { width, size, smallest = size * 0.6, lines = 1 } = lettering;
  // Wrapping leaves the ends of lines empty.
  const room = lines === 1 ? width : width * lines * 0.88;
  const needed = content
    .split('\n')
    .reduce((sum, line, index) => sum + ems(line) + (index > 0 ? width / size / 2 : 0), 0);
  return Math.floor(Math.max(smallest, Math.min(size, room / needed)));
}

/** The only way for text to get on a card. */
export function text(raw: string, lettering: Lettering): Element {
  const { width, lines = 1, face = 'body', color = COLORS.cream } = lettering;
  // A name of nothing but invisible characters still takes its place.
  const content = legible(lines === 1 ? raw.replaceAll('\n', ' ') : raw) || '…';
  const style = {
    display: 'block',
    maxWidth: width,
    color,
    fontFamily: fontFamily(face),
    fontSize: fittedSize(content, lettering),
    lineHeight: face === 'display' ? 1.2 : 1.32,
    ...(lines === 1
      ? { whiteSpace: 'nowrap', overflow: 'hidden', textOverflow: 'ellipsis' }
      : { whiteSpace: 'pre-line', wordBreak: 'break-word', lineClamp: lines }),
    direction: STARTS_RIGHT_TO_LEFT.test(content) ? 'rtl' : 'ltr',
  };
  return { type: 'div', props: { style, children: content } };
}

function box(style: Style, children: Child[]): Element {
  const present = children.filter((child) => typeof child === 'object');
  const base = { display: 'flex', boxSizing: 'border-box', position: 'relative' };
  return { type: 'div', props: { style: { ...base, ...style }, children: present } };
}

export const row = (style: Style, ...children: Child[]): Element =>
  box({ alignItems: 'center', ...style }, children);

export const column = (style: Style, ...children: Child[]): Element =>
  box({ flexDirection: 'column', ...style }, children);

export function drawing(size: number, paths: Style[], style: Style = {}): Element {
  const children = paths.map((props) => ({ type: 'path', props }));
  return {
    type: 'svg',
    props: { viewBox: '0 0 32 32', width: size, height: size, style, children },
  };
}

export function textOf({ props: { children = [] } }: Element): string {
  return typeof children === 'string' ? children : children.map(textOf).join(' ');
}
