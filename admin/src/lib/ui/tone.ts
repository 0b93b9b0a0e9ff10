export type Tone = 'neutral' | 'accent' | 'info' | 'success' | 'warning' | 'danger';

const PALETTE = ['accent', 'warning', 'success', 'info', 'danger'] as const;

/** Inline CSS for a tone's text on its soft background. */
export function toneStyle(tone: Tone): string {
  return tone === 'neutral'
    ? 'color: var(--muted); background: var(--sunken)'
    : `color: var(--${tone}); background: var(--${tone}-soft)`;
}

/** A tone that is always the same for the same word. */
export function toneOf(word: string): Tone {
  let hash = 0;
  for (const character of word) hash = (hash * 31 + (character.codePointAt(0) ?? 0)) % 9973;
  return toneAt(hash);
}

/** Tones in turn, so that neighbours differ. A negative index, for something not in a list, is neutral. */
export function toneAt(index: number): Tone {
  return PALETTE[index % PALETTE.length] ?? 'neutral';
}
