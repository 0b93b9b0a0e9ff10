import { Command, Option } from 'commander';
import { writeArtifacts } from '../generate/artifacts.ts';
import { addMigration, redoMigration } from '../generate/generate.ts';
import { writePlatformIndexes } from '../generate/platform-indexes.ts';
import { writeMessages } from '../generate/messages.ts';
import { releaseHead } from '../generate/release-head.ts';
import { PROJECT } from '../generate/scratch-databases.ts';
import { writeTypes } from '../generate/types.ts';

interface Options {
  migration?: string;
  messages?: boolean;
  redo?: boolean;
  release?: boolean;
  types?: boolean;
}

export const generate = new Command('generate')
  .description(
    'add a migration for what has changed in supabase/schemas, write the database types, and compile contracts/ and the messages',
  )
  .option('--migration <name>', "the migration's name (default: schema_changes)")
  .option('--redo', 'rewrite the newest unreleased migration, and keep its hand-written parts')
  .addOption(
    new Option(
      '--release',
      'only list the checked-out commit as released, which freezes its migrations',
    ).conflicts(['migration', 'redo']),
  )
  .addOption(
    new Option('--messages', 'only compile the message catalogue').conflicts([
      'migration',
      'redo',
      'release',
    ]),
  )
  .addOption(
    new Option('--types', 'write all but a migration and the contracts').conflicts([
      'migration',
      'redo',
      'release',
    ]),
  )
  .action(async ({ messages, migration, redo, release, types }: Options) => {
    if (release) {
      console.log((await releaseHead(PROJECT)).join('\n'));
      return;
    }
    console.log(await writePlatformIndexes());
    console.log(await writeMessages());
    if (messages) return;
    if (types) {
      console.log(await writeTypes(PROJECT));
      return;
    }
    const done = await (redo ? redoMigration : addMigration)(PROJECT, migration);
    console.log([...done, await writeArtifacts()].join('\n'));
  });
