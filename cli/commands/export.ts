import { existsSync } from 'node:fs';
import { countOf } from '#shared/i18n/numbers.ts';
import { exportCommunity } from '../backup/export.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { showProgress } from '../lib/progress.ts';
import { failing } from '../lib/failing.ts';

const datedName = (): string =>
  `bren-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.jsonl.gz`;

export const exportCommand = databaseCommand('export')
  .description('save the whole community to one file, as it stands at one instant')
  .argument('[file]', 'where to write it (default: bren-<time>.jsonl.gz)')
  .option('--force', 'replace the file if it exists')
  .action(async (file: string | undefined, options: DatabaseChoice & { force?: boolean }) => {
    const path = file ?? datedName();
    if (existsSync(path) && !options.force) {
      throw new CliError(`${path} exists. Choose another name, or replace it with --force.`);
    }
    const { rows } = await exportCommunity(await locateDatabase(options), path, showProgress).catch(
      failing('The export failed', 'No file was written.'),
    );
    console.log(`Saved ${countOf(rows, 'row')} to ${path}.`);
    console.log('Keep it private: it holds email addresses, messages and unredeemed codes.');
  });
