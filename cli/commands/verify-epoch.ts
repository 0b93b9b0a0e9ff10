import { Command } from 'commander';
import { connectNode, isNodeUrl, NodeError } from '#shared/chain/node.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { CliError } from '../lib/errors.ts';
import { readStatus } from '../lib/status.ts';
import { rpcUrlOption } from './options.ts';

export const verifyEpoch = new Command('verify-epoch')
  .description('check an epoch’s tree, and that its root and total are on the chain')
  .argument('<tree>', 'a file, or a URL such as https://example.org/api/v1/epochs/2/tree')
  .option('--previous <tree>', 'an earlier tree, to check that no wallet has lost anything')
  .addOption(rpcUrlOption())
  .action(async (source: string, options: { previous?: string; rpcUrl?: string }) => {
    const { requireNoLowerLeaf, requireOnChain, readTree } =
      await import('../audit/verify-tree.ts');
    const tree = await readTree(source);
    console.log(`Epoch ${tree.epoch} has the root ${tree.root}.`);
    console.log(
      `It gives ${countOf(tree.leaves.size, 'wallet')} ${tree.total} in all, in the smallest unit. Every hash is right.`,
    );
    if (options.previous) {
      const previous = await readTree(options.previous);
      requireNoLowerLeaf(previous, tree);
      console.log(`No wallet has less than in epoch ${previous.epoch}.`);
    }

    const rpcUrl = options.rpcUrl ?? (await readStatus().catch(() => undefined))?.rpcUrl;
    const unchecked = 'The tree is sound, but was not checked against the chain.';
    if (!isNodeUrl(rpcUrl))
      throw new CliError(`${unchecked} Name an http or https node with --rpc-url.`);
    await requireOnChain(connectNode(rpcUrl), tree).catch((error: unknown) => {
      throw error instanceof NodeError ? new CliError(`${unchecked} ${error.message}`) : error;
    });
    const { address, chainId } = tree.distributor;
    console.log(`The distributor at ${address} on chain ${chainId} has that root and total.`);
  });
