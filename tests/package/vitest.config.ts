import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because installing the package needs the registry.
export default defineConfig({
  test: {
    include: ['tests/package/*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
