import { expect, test } from 'vitest';
import type { Question } from '#shared/messages/outcome.ts';
import type { Settings } from '#shared/settings.ts';
import { questionButtons } from '#shared/wording/buttons.ts';
import { voiceOf } from '#shared/wording/voice.ts';

const voice = voiceOf({ symbol: 'bren', botNames: ['brenisbot'] } as Settings);
const people = {
  ana: { handle: 'ana', name: 'Ana' },
  sam: { handle: null, name: 'Sam' },
  otherSam: { handle: null, name: 'Sam' },
  long: { handle: 'a_rather_long_username', name: null },
};

function labels(...options: string[][]) {
  const question: Question = {
    kind: 'asked',
    promptId: crypto.randomUUID(),
    value: null,
    isCommand: false,
    people,
    options: options.map((ids) => [
      { amount: 5, recipients: ids.map((id) => ({ kind: 'account', id })) },
    ]),
  };
  return questionButtons(question, voice, 30).map(({ label }) => label);
}

test('a button names its recipients if they fit, and else counts them', () => {
  expect(labels(['ana', 'sam'], ['ana'])).toEqual([
    '5 $bren each to @ana, Sam',
    '5 $bren to @ana',
    'No',
  ]);
  expect(labels(['ana', 'long'], ['ana'])).toEqual([
    '5 $bren each to 2 people',
    '5 $bren to @ana',
    'No',
  ]);
});

test('buttons point to their lines if they would look alike, be cut short or name nobody', () => {
  expect(labels(['sam'], ['otherSam'])).toEqual(['Send option 1', 'Send option 2', 'No']);
  for (const id of ['long', 'unknown']) expect(labels([id])).toEqual(['Yes, send it', 'No']);
});
