// The words that follow a mention of the bot on any platform, and do what its commands do.
import { foldCase, plainCharacters } from '../tips/characters.ts';
import type { Segment } from '../tips/message.ts';
import { intentOfCommand, question } from './commands.ts';
import type { Intent } from './request.ts';

const COURTESIES = new Set(['please', 'pls', 'plz', 'hey', 'hi', 'hello', 'oops']);
/** Words that leave a question what it is. An undo moves points, so it allows none of them. */
const ASKING = new Set([
  'what',
  "what's",
  'whats',
  'is',
  'are',
  'my',
  'the',
  'me',
  'show',
  'check',
]);

/**
 * Reads words that are said to the bot. A keyword counts only alone, so "@bot don't undo" undoes
 * nothing, and nor does "@bot undo 50 $bren @ana", which may mean some other tip than the last.
 */
export function readKeyword(segments: readonly Segment<unknown>[]): Intent | undefined {
  const rest = segments.filter(({ kind }) => kind !== 'bot');
  if (!rest.every((segment) => segment.kind === 'text')) return undefined;
  const text = foldCase(plainCharacters(rest.map((segment) => segment.text).join(' ')));
  const words = text.split(/[\s,.:!?/🙏]+/u).filter((word) => word && !COURTESIES.has(word));
  if (words.length === 0) return question('help');

  const [word = '', ...more] = words.filter((some) => !ASKING.has(some));
  const intent = more.length === 0 ? intentOfCommand(word) : undefined;
  return intent?.kind === 'undo' && (words.length > 1 || text.includes('?')) ? undefined : intent;
}
