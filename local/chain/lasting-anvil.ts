import { existsSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { hexToBytes } from 'viem';
import { CliError, messageOf } from '#cli/lib/errors.ts';
import type { Log } from '#cli/lib/parts.ts';
import { writeAtomically } from '#cli/lib/files.ts';
import { startAnvil, type Anvil } from './anvil.ts';

const SAVE_EVERY_MS = 1000;

/**
 * Anvil with its chain kept in a file. Anvil's own --state rewrites the file in place, so a kill
 * could lose the whole chain. This loses the last second's blocks at most.
 */
export async function startLastingAnvil(file: string, port: number, log: Log): Promise<Anvil> {
  const args = existsSync(file) ? ['--load-state', file] : [];
  const anvil = await startAnvil({ port, args }).catch((error: unknown) => {
    const remedy = args.length > 0 ? `\nTo start with an empty chain, delete ${file}.` : '';
    throw new CliError(`${messageOf(error)}${remedy}`);
  });

  let savedBlock = await anvil.client.getBlockNumber();
  async function save(): Promise<void> {
    const block = await anvil.client.getBlockNumber();
    await writeAtomically(file, gunzipSync(hexToBytes(await anvil.client.dumpState())));
    savedBlock = block;
  }
  async function saveNewBlocks(): Promise<void> {
    if ((await anvil.client.getBlockNumber()) !== savedBlock) await save();
  }
  const report = (error: unknown): void => log(`[chain] Not saved: ${messageOf(error)}`);

  let saving: Promise<void> | undefined;
  const timer = setInterval(() => {
    saving ??= saveNewBlocks()
      .catch(report)
      .finally(() => (saving = undefined));
  }, SAVE_EVERY_MS);

  return {
    ...anvil,
    async stop() {
      clearInterval(timer);
      await saving;
      await save().catch(report);
      await anvil.stop();
    },
  };
}
