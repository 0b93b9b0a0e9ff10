import { expect, test } from 'vitest';
import { MAX_RECIPIENTS } from '#shared/messages/request.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeRefusal } from '#shared/wording/refusals.ts';
import { voiceOf } from '#shared/wording/voice.ts';
import { freshLedger } from '../support/ledger.ts';

test('the bot quotes the limits that Postgres enforces', async () => {
  const { sql } = await freshLedger({ audit: false });
  const [limits] = await sql`
    select bren.max_recipients() as recipients, bren.settings_json() as settings,
      (extract(epoch from bren.undo_window()) / 60)::integer as minutes,
      (extract(epoch from bren.prompt_window()) / 60)::integer as to_press`;
  const { recipients, minutes, settings } = limits!;
  const wordsOf = (code: 'undo_too_late' | 'too_many_recipients') =>
    describeRefusal({ kind: 'refused', code, allowance: null }, voiceOf(settings));

  expect(MAX_RECIPIENTS).toBe(recipients);
  expect(wordsOf('too_many_recipients')).toContain(` ${recipients} people`);
  expect(wordsOf('undo_too_late')).toContain(` ${minutes} minutes`);
  for (const words of [
    m.question_press({ count: 1 }),
    m.question_press({ count: 2 }),
    m.question_expired(),
  ])
    expect(words).toContain(` ${limits!.to_press} minutes`);
});
