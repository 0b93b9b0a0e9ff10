/** Frames take the first two, and a Mini App's embed takes 3:2. */
export const CARD_SIZES = {
  '1.91:1': { width: 1146, height: 600 },
  '1:1': { width: 900, height: 900 },
  '3:2': { width: 1080, height: 720 },
} as const;

export type Aspect = keyof typeof CARD_SIZES;

/** Every text arrives as it should be read, numbers included. What is too long is shrunk, then cut. */
interface Common {
  /** The community's name, beside the mark at the top. */
  community?: string;
  /** Small print at the bottom, such as the time of a reading. */
  footer?: string;
}

export interface TextCard extends Common {
  kind: 'text';
  title: string;
  text?: string;
  tone?: 'success' | 'error';
}

export interface FiguresCard extends Common {
  kind: 'figures';
  title: string;
  /** The first four are shown. */
  figures: { label: string; value: string; note?: string }[];
}

export interface RankingCard extends Common {
  kind: 'ranking';
  title: string;
  /** The first five are shown, or eight on a square card. */
  rows: { rank: number; name: string; value: string; highlight?: boolean }[];
}

export interface TipCard extends Common {
  kind: 'tip';
  from: string;
  /** The first three are shown. */
  to: string[];
  /** Recipients who are counted but not in `to`. */
  others?: number;
  /** Such as "25 $bren" or "25 $bren each". */
  amount: string;
  /** A community value, without the #. */
  value?: string;
}

export type Card = TextCard | FiguresCard | RankingCard | TipCard;

export const MAX_TIP_NAMES = 3;

/** On the site, and the same for every community: 1024×1024 with no alpha, and 200×200. */
export const ICON_PATH = '/i/icon.png';
export const SPLASH_PATH = '/i/splash.png';
export const SPLASH_BACKGROUND = '#38122f';
