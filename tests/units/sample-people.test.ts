import { expect, test } from 'vitest';
import { CAST, EXTRAS } from '#local/platform/sample-people.ts';

test('sample people say that they are samples, and the cast’s avatars differ', () => {
  for (const { handle, name } of [...CAST, ...EXTRAS]) {
    // Sixteen letters is the most that Farcaster allows.
    expect(handle).toMatch(/^[a-z]{1,10}sample$/);
    expect(name).toContain('(sample)');
  }
  expect(new Set(CAST.map(({ handle }) => handle[0])).size).toBe(CAST.length);
});
