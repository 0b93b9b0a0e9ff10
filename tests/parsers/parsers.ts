import { CHAT_PARSERS } from './chat-parsers.ts';
import { FILE_PARSERS } from './file-parsers.ts';
import type { Parser } from './parser.ts';
import { WEB_PARSERS } from './web-parsers.ts';

export const PARSERS = [...CHAT_PARSERS, ...WEB_PARSERS, ...FILE_PARSERS];

/** Throws only what the parser does not declare. */
export async function tryReading({ read, declares }: Parser, text: string) {
  try {
    await read(text);
  } catch (error) {
    if (!declares || !(error instanceof declares)) throw error;
  }
}
