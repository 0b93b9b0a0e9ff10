// `npm run dev`: the local stack, with each saved file made live.
import { writeMessages } from '#cli/generate/messages.ts';
import { homeOf, readEnv } from '#cli/lib/env.ts';
import { CliError } from '#cli/lib/errors.ts';
import { runUntilStopped } from '../commands/start.ts';
import { startStack } from '../stack/stack.ts';
import { prepareDatabase, updateDatabase } from './database.ts';
import { functionReloader } from './functions.ts';
import { startViteSite } from './site.ts';
import { watchFiles } from './watch.ts';

// Its database follows the schemas and has no migrations, so it cannot be that of `npm start`.
process.env.BREN_HOME = `${homeOf(readEnv())}-dev`;
const log = (line: string): void => console.log(`[dev] ${line}`);

try {
  await runUntilStopped(async (parts) => {
    const stack = await startStack(parts, readEnv(), console.log, {
      prepareDatabase: (dbUrl) => prepareDatabase(dbUrl),
      prepareSite: () => Promise.resolve(startViteSite),
    });
    const { services, status, home } = stack;
    await parts.add(
      watchFiles('supabase/schemas/**/*.sql', log, async () => {
        const report = await updateDatabase(status.dbUrl, home);
        await services.reloadSchema();
        return report;
      }),
    );
    await parts.add(
      watchFiles('{contracts,functions,platforms,shared}/**/*.*', log, functionReloader(services)),
    );
    // The functions and the site then see the compiled messages change.
    await parts.add(
      watchFiles('shared/i18n/locales/*.json', log, () => writeMessages().then(() => [])),
    );
    return stack;
  });
} catch (error) {
  console.error(error instanceof CliError ? error.message : error);
  process.exitCode = 1;
}
