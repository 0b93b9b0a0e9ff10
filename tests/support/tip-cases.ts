import { readFileSync } from 'node:fs';

export interface TipCase {
  text: string;
  reply_to?: string;
  tips?: Record<string, number>;
  value?: string;
  refused?: string;
}

/** Messages as people type them, which every platform must read alike. */
export const TIP_CASES: TipCase[] = ['tip-messages', 'more-tip-messages'].flatMap(
  (name) => JSON.parse(readFileSync(`tests/fixtures/${name}.json`, 'utf8')).cases,
);
