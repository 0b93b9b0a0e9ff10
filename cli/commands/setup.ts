import { Argument, Command, InvalidArgumentError } from 'commander';
import { readDeploySettings } from '../deploy/settings.ts';
import type { TokenOptions } from '../operator/setup-part.ts';
import { PARTS, setUp } from '../setup/setup.ts';
import { terminalAsker } from '../lib/ask.ts';
import { settingsOption } from './options.ts';

function matching(pattern: RegExp, expected: string): (value: string) => string {
  return (value) => {
    if (pattern.test(value)) return value;
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

const amount = matching(/^[1-9]\d{0,39}$/, 'a whole number of tokens, in digits alone');
const bound = matching(/^(0|[1-9]\d{0,39}|none)$/, 'a whole number of tokens, or "none"');

export const setup = new Command('setup')
  .description('connect a deployed Bren to its chat platforms, and deploy its contracts')
  .addArgument(new Argument('[parts...]', 'only these').choices(Object.keys(PARTS)))
  .addOption(settingsOption())
  .option('--dry-run', 'list the changes without making them', false)
  .option(
    '--token-name <name>',
    'a new token’s name',
    matching(/^\S.{0,63}$/, '1 to 64 characters'),
  )
  .option('--token-symbol <symbol>', 'its symbol', matching(/^\S{1,32}$/, 'one short word'))
  .option('--max-supply <tokens>', 'the most of it that can ever exist (default: no limit)', amount)
  .option('--faucet-tokens <tokens>', 'mint what the faucet lacks of this balance', amount)
  .option('--payout-ceiling <tokens>', 'the most that payouts release in 24 hours', bound)
  .option('--epoch-ceiling <tokens>', 'the most that all epochs add in 7 days', bound)
  .option('--distributor-limit <tokens>', 'the most that claims may ever mint', bound)
  .option(
    '--distributor-block <number>',
    'after a restore, the block of a distributor that the backup lacks',
    matching(/^\d{1,15}$/, 'a block number'),
  )
  .action((parts: string[], options: TokenOptions & { settings?: string; dryRun: boolean }) =>
    setUp(readDeploySettings(options.settings), {
      ...options,
      parts,
      log: console.log,
      ask: terminalAsker(),
    }),
  );
