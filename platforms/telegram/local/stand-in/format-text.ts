import type { MessageEntity } from 'grammy/types';

export interface FormattedText {
  text: string;
  entities: MessageEntity[];
}

const WORD = String.raw`\p{L}\p{N}_`;
const LABEL = String.raw`[\p{L}\p{N}][\p{L}\p{N}-]{0,62}`;
// Telegram links a bare domain under any registered ending. These are the common ones.
const ENDING = 'com|org|net|edu|gov|info|io|co|me|ai|app|dev|xyz|gg|fm|tv|ly|eu|us|uk|de|fr|in|ru';
const PATH = String.raw`(?::\d{1,5})?(?:[/?#][^\s<>"]*(?<![.,:;!?')]))?`;

const DETECTORS = (
  [
    ['email', String.raw`(?<![${WORD}.+-])[\w.+-]{1,64}@(?:${LABEL}\.)+[a-zA-Z]{2,}`],
    ['url', String.raw`(?<![${WORD}])(?i:https?|ftp)://(?:${LABEL}\.)+${LABEL}${PATH}`],
    ['url', String.raw`(?<![${WORD}@.-])(?:${LABEL}\.)+(?i:${ENDING})(?![${WORD}])${PATH}`],
    ['mention', String.raw`(?<![${WORD}])@(?:\w{4,32}|gif|vid|pic)(?![${WORD}])`],
    ['bot_command', String.raw`(?<![${WORD}/<>])/\w{1,64}(?:@\w{3,32})?(?![${WORD}/<>])`],
    ['hashtag', String.raw`(?<![${WORD}])#(?=[\p{N}_]*\p{L})[${WORD}]+(?![${WORD}#])`],
    ['cashtag', String.raw`(?<![${WORD}$])\$[A-Z]{1,8}(?![${WORD}$])`],
  ] as const
).map(([type, source]) => ({ type, pattern: new RegExp(source, 'gu') }));

const BACKTICKS = /```(?:(?<language>[\w+#-]*)\n)?(?<block>[^]+?)\n?```|`(?<inline>[^`\n]+)`/g;
const UNSCANNED = new Set(['code', 'pre', 'text_link', 'text_mention']);

/** What Telegram makes of typed text. Offsets count UTF-16 units, as string indexes do. */
export function formatText(typed: string): FormattedText {
  const entities: MessageEntity[] = [];
  let removed = 0;
  for (const match of typed.matchAll(BACKTICKS)) {
    const { language, block, inline = '' } = match.groups ?? {};
    const span = { offset: match.index - removed, length: (block ?? inline).length };
    entities.push({ type: block ? 'pre' : 'code', ...span, ...(language && { language }) });
    removed += match[0].length - span.length;
  }
  return finishText({ text: typed.replace(BACKTICKS, '$<block>$<inline>'), entities });
}

/** Does what Telegram does to every message: trims it and marks mentions, links and the like. */
export function finishText(marked: FormattedText): FormattedText {
  const { text, entities } = trim(marked);
  const taken = entities.filter(({ type }) => UNSCANNED.has(type));
  const found = DETECTORS.flatMap(({ type, pattern }) =>
    Array.from(text.matchAll(pattern), ({ index, 0: { length } }) => ({
      type,
      offset: index,
      length,
    })),
  );
  for (const entity of found.sort(byPosition)) {
    if (taken.some((other) => overlap(entity, other))) continue;
    taken.push(entity);
    entities.push(entity);
  }
  return { text, entities: entities.sort(byPosition) };
}

/** Why Telegram would not carry this text, in its own words. */
export function textProblem(text: string): string | undefined {
  if (!text.isWellFormed()) return 'text must be encoded in UTF-8';
  if (text === '') return 'message text is empty';
  return text.length > 4096 ? 'message is too long' : undefined;
}

function trim(marked: FormattedText): FormattedText {
  const text = marked.text.trim();
  const shift = marked.text.length - marked.text.trimStart().length;
  const entities = marked.entities.map((entity) => {
    const offset = Math.max(0, entity.offset - shift);
    const end = Math.min(text.length, entity.offset + entity.length - shift);
    return { ...entity, offset, length: end - offset };
  });
  return { text, entities: entities.filter(({ length }) => length > 0) };
}

function byPosition(a: MessageEntity, b: MessageEntity): number {
  return a.offset - b.offset || b.length - a.length;
}

function overlap(a: MessageEntity, b: MessageEntity): boolean {
  return a.offset < b.offset + b.length && b.offset < a.offset + a.length;
}
