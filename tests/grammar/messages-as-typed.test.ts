import { describe, expect, test } from 'vitest';
import more from '../fixtures/more-tip-messages.json' with { type: 'json' };
import cases from '../fixtures/tip-messages.json' with { type: 'json' };
import { outcome, read } from './typed.ts';

interface Case {
  text: string;
  reply_to?: string;
  tips?: Record<string, number | undefined>;
  value?: string;
  refused?: string;
}

const all: Case[] = [...cases.cases, ...more.cases];

/** The reading in the fixtures' terms. The database refuses a tip to oneself, not the parser. */
function label(reading: ReturnType<typeof read>) {
  if (reading.kind === 'refused') return { refused: reading.code };
  const tips = outcome(reading);
  if (reading.kind !== 'tip' || typeof tips === 'string') return { tips: {} };
  return 'me' in tips ? { refused: 'self_tip' } : { tips, value: reading.value ?? undefined };
}

describe.each(['mention', 'open'] as const)('addressed by %s', (address) => {
  test.each(all)('$text (reply to $reply_to)', ({ text, reply_to, tips, value, refused }) => {
    expect(label(read(text, { address, replyTo: reply_to }))).toEqual({ tips, value, refused });
  });
});

// No fixture: a client that marks up code would pair these backticks its own way.
test('a backtick typed as an apostrophe does not uncover the code after it', () => {
  expect(label(read('Don`t type `@bot 10 $bren @ana`'))).toEqual({ tips: {} });
});
