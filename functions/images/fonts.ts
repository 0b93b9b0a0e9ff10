import type { Font } from 'satori/standalone';
import { fontBytes, type FontEntry, fontTable, once } from './assets.ts';

type Role = FontEntry['role'];

const entries = (...roles: Role[]): FontEntry[] =>
  fontTable().filter(({ role }) => roles.includes(role));

const charactersOf = (...roles: Role[]): Set<string> =>
  new Set(entries(...roles).flatMap(({ characters }) => Array.from(characters)));

const load = (...roles: Role[]): Font[] =>
  entries(...roles).map(({ name, start, end }) => ({
    name,
    data: fontBytes().slice(start, end).buffer,
  }));

const inSmallFonts = once(() => charactersOf('body'));
const inCjkFonts = once(() => charactersOf('cjk'));

// satori parses a list of fonts once, for as long as it is given the same list.
const smallFonts = once(() => load('display', 'body'));
const allFonts = once(() => [...smallFonts(), ...load('cjk')]);

export function hasGlyph(character: string): boolean {
  return inSmallFonts().has(character) || inCjkFonts().has(character);
}

/** The CJK fonts are most of the work of a first picture, so they wait until one needs them. */
export function fontsFor(text: string): Font[] {
  const needsCjk = Array.from(text).some(
    (character) => !inSmallFonts().has(character) && inCjkFonts().has(character),
  );
  return needsCjk ? allFonts() : smallFonts();
}

export function fontFamily(face: 'display' | 'body'): string {
  return entries(face, 'body', 'cjk')
    .map(({ name }) => name)
    .join(', ');
}
