import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type CastOutcome, replyText } from '#platforms/farcaster/outbox/reply-text.ts';
import type { Settings } from '#shared/settings.ts';

const settings = {
  symbol: 'bren',
  botNames: ['brenisbot'],
  values: ['teamwork'],
  timeZone: 'UTC',
} as unknown as Settings;
const allowance = { total: 500, remaining: 400, resetsAt: '2027-01-04T00:00:00.000Z' };

function tipped(sender: string, others: string[]) {
  const tips = others.map(() => ({ name: 'from another platform', amount: 10, held: false }));
  return replyText(
    { kind: 'tipped', tips, value: 'teamwork', allowance },
    { sender, others },
    settings,
  );
}

test('a long list gives way before the value and what is left do', () => {
  const text = tipped(
    'ana',
    Array.from({ length: 10 }, (_, index) => `a-rather-long-name-${index}`),
  );
  expect(text).toMatch(/name-5 and 4 others for #teamwork\.\nYou have 400 of 500/);
});

test('any names fit a plain cast, and become no mention, channel or link', () => {
  const unit = fc.constantFrom('@', '/', '.', 'https://', 'ana', 'com', ' ', '\n', '👩‍👩‍👧', '名');
  const name = fc.string({ unit, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(name, fc.array(name, { minLength: 1, maxLength: 10 }), (sender, others) => {
      const text = tipped(sender, others);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(320);
      expect(text).not.toMatch(/[@/.]\w/);
    }),
  );
});

test('text that cannot be shortened is cut between whole characters', () => {
  const family = '👩‍👩‍👧';
  const refusal: CastOutcome = { kind: 'refused', code: 'value_required', allowance: null };
  const text = replyText(
    refusal,
    { sender: 'ana', others: [] },
    { ...settings, values: [family.repeat(40)] },
  );
  expect(text).toBe(`Add the value that it is for: #${family.repeat(15)}…`);
});

test('an example names the bot as Farcaster knows it', () => {
  const text = replyText(
    { kind: 'refused', code: 'no_invitee', allowance },
    { sender: 'ana', others: [] },
    { ...settings, botFarcasterName: 'castbot' },
  );
  expect(text).toContain('@\u2060castbot invite');
});
