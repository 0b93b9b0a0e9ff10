import { Command } from 'commander';
import { CliError } from '../lib/errors.ts';
import { findArtifactDrift } from '../generate/artifacts.ts';
import { findDrift } from '../generate/drift.ts';
import { findMessageDrift } from '../generate/messages.ts';
import { findPlatformDrift } from '../generate/platform-indexes.ts';
import { PROJECT } from '../generate/scratch-databases.ts';

export const drift = new Command('drift')
  .description(
    'fail if a released migration has changed, or the migrations, database types, compiled contracts, messages or indexes of platforms are out of date',
  )
  .action(async () => {
    const found = [
      ...(await findDrift(PROJECT)),
      ...(await findArtifactDrift()),
      ...(await findMessageDrift()),
      ...(await findPlatformDrift()),
    ];
    if (found.length > 0) throw new CliError([...found, 'Run `npm run generate`.'].join('\n\n'));
    console.log(
      'The migrations, the types, the compiled contracts, the messages and the indexes of platforms match their sources.',
    );
  });
