import { isAddress, type Address } from 'viem';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { failedChecks } from '../audit/ledger.ts';
import { verifyArchive } from '../backup/archive.ts';
import { restoreCommunity, type Restored } from '../backup/restore.ts';
import { unknownEpochsAmount } from '../chain/unknown-epochs.ts';
import { describeWhatIsBack } from '../backup/what-is-back.ts';
import { locateNode, type NodeChoice } from './locate-node.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { DEPLOY_ENV_FILE } from '../deploy/settings.ts';
import { showProgress } from '../lib/progress.ts';
import { readEnv } from '../lib/env.ts';
import { failing } from '../lib/failing.ts';
import { rpcUrlOption } from './options.ts';

interface Options extends NodeChoice {
  faucet?: string[];
  resume?: boolean;
  check?: boolean;
}

function describe(restored: Restored): string {
  const { rows, exportedAt, upgrades, heldPayouts, heldMessages, pausedEvents } = restored;
  const { recovered, strays } = restored;
  return [
    `Restored ${countOf(rows, 'row')} as they stood at ${exportedAt}.`,
    upgrades && `Took them through ${countOf(upgrades, 'later migration')}.`,
    recovered && `Found ${countOf(recovered, 'payout')} paid since then. None can be paid again.`,
    strays &&
      `Found ${countOf(strays, 'transaction')} of the faucet that the backup cannot explain. They are in bren.stray_transactions.`,
    (heldPayouts || pausedEvents || restored.isCeilingAssumedUsed) && restored.doubt,
    restored.isCeilingAssumedUsed &&
      'So the ceiling on payouts counts as used up for 24 hours. Raise it with `bren ceilings` to pay sooner.',
    heldPayouts &&
      `Held ${countOf(heldPayouts, 'payout')}. Settle or retry each at /admin/payouts.`,
    heldMessages && `Held ${countOf(heldMessages, 'unsent message')} as dead letters.`,
    pausedEvents &&
      `Paused ${countOf(pausedEvents, 'event')} whose codes may have been used. Reissue each on its page, or cancel it.`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The faucets given as options, and the one in the settings, which may be newer than the backup. */
function laterFaucets({ faucet = [], live }: Options): Address[] {
  const bad = faucet.find((address) => !isAddress(address));
  if (bad !== undefined)
    throw new CliError(`--faucet takes a wallet's address, and ${bad.slice(0, 12)}… is none.`);
  const present = signingAccount(
    (live ? readEnv(DEPLOY_ENV_FILE) : readEnv()).BREN_FAUCET_PRIVATE_KEY,
  );
  return [...faucet, ...(present ? [present.address] : [])].map(
    (address) => address.toLowerCase() as Address,
  );
}

export const restore = databaseCommand('restore')
  .description('fill an empty community from an export, all or nothing')
  .argument('<file>', 'a file from `bren export`')
  .option('--check', 'only prove that the file is whole')
  .option(
    '--resume',
    'send queued payouts and messages: the old installation stopped before the export',
  )
  .addOption(rpcUrlOption())
  .option('--faucet <address...>', 'faucets that were used after the backup, and are no longer')
  .action(async (file: string, options: Options) => {
    if (options.check) {
      const { rows, exportedAt } = await verifyArchive(file);
      console.log(`${file} is whole: ${countOf(rows, 'row')} as they stood at ${exportedAt}.`);
      return;
    }
    const dbUrl = await locateDatabase(options);
    const restored = await restoreCommunity(dbUrl, file, {
      resume: options.resume,
      rpcUrl: await locateNode(options),
      faucets: laterFaucets(options),
      startProgress: showProgress,
    }).catch(failing('The restore failed', 'Nothing was changed.'));
    console.log(describe(restored));
    console.log(`\n${await withSql(dbUrl, describeWhatIsBack)}\n`);
    if ((await withSql(dbUrl, unknownEpochsAmount)) > 0n) {
      console.log(
        'The chain has an epoch that the backup lacks. No other can be published until you run `npx bren recover-epochs`.\n',
      );
    }

    const failed = await failedChecks(dbUrl).catch(failing('The audit could not run'));
    if (failed.length > 0) {
      throw new CliError(
        `The audit finds differences in: ${failed.join(', ')}. Run \`bren audit\`.`,
      );
    }
    console.log('Every balance matches the ledger.');
  });
