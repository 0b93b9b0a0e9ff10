import { connectNode, isNodeUrl } from '#shared/chain/node.ts';
import { readTree } from '../audit/verify-tree.ts';
import { recoverEpochs } from '../backup/recover-epochs.ts';
import { locateNode, type NodeChoice } from './locate-node.ts';
import { patientNode } from '../chain/patient-node.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { failing } from '../lib/failing.ts';
import { rpcUrlOption } from './options.ts';

export const recoverEpochsCommand = databaseCommand('recover-epochs')
  .description(
    'enter the epochs that the chain has and a restored backup lacks, so that publishing can go on',
  )
  .argument('[trees...]', 'their trees, as files or URLs. With none, it lists what is missing.')
  .option('--accept-loss <tokens>', 'go on if no more than this could be paid twice')
  .addOption(rpcUrlOption())
  .action(async (sources: string[], options: NodeChoice & { acceptLoss?: string }) => {
    const dbUrl = await locateDatabase(options);
    const rpcUrl = await locateNode(options);
    if (!isNodeUrl(rpcUrl))
      throw new CliError('Name an http or https node with --rpc-url or BREN_RPC_URL.');
    const node = patientNode(connectNode(rpcUrl));
    const trees = await Promise.all(sources.map(readTree));
    const lines = await withSql(dbUrl, (sql) =>
      recoverEpochs(sql, node, trees, options.acceptLoss),
    ).catch(failing('Recovering failed', 'Nothing was changed.'));
    console.log(lines.join('\n'));
  });
