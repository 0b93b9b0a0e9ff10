import { defineConfig } from 'vitest/config';

const PURE = ['tests/{grammar,lint,mutants,parsers,stand-ins,units}/**/*.test.ts'];

export default defineConfig({
  test: {
    // The tests mostly wait on other processes, so no core needs to be kept free.
    maxWorkers: '100%',
    // Many tests provoke errors, which the services log. A failing test still shows its output.
    silent: 'passed-only',
    projects: [
      { test: { name: 'unit', include: PURE, testTimeout: 60_000 } },
      {
        test: {
          name: 'integration',
          include: ['tests/**/*.test.ts'],
          exclude: [...PURE, 'tests/package/**'],
          globalSetup: 'tests/support/global-setup.ts',
          // Generous, so that a busy machine makes the tests slow and not red.
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
