import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../support/temporary.ts';

test('beside a live installation, a command never guesses its database', async () => {
  const folder = await temporaryFolder({
    '.env.production': `SUPABASE_PROJECT_REF=${'a'.repeat(20)}
      BREN_DB_URL=postgresql://postgres:sample@127.0.0.1:1/live
      BREN_SITE_URL=https://bren.example`,
  });
  vi.stubEnv('BREN_HOME', join(folder, 'none'));
  vi.doMock('#cli/lib/paths.ts', async (original) => ({
    ...(await original()),
    WORK_DIR: folder,
  }));
  const { locateDatabase } = await import('#cli/commands/locate-database.ts');

  await expect(locateDatabase({})).rejects.toThrow('--live or --local');
  expect(await locateDatabase({ live: true })).toMatch(/\/live$/);
  await expect(locateDatabase({ local: true })).rejects.toThrow('Bren is not running');
  expect(await locateDatabase({ dbUrl: 'postgresql://other' })).toBe('postgresql://other');
});
