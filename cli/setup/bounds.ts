import type { Address } from 'viem';
import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
import { CEILING_KINDS } from '#shared/ceilings/types.ts';
import { BOUNDED, unsetCeilings } from '#shared/ceilings/unset.ts';
import { changeCeilings, parseBound, readCeilings } from '../database/ceilings.ts';
import { readMintLimit, setMintLimit } from '../chain/mint-limit.ts';
import type { Deployer } from '../chain/transactions.ts';
import type { Setup } from '../operator/setup-part.ts';

const LIMIT = 'the distributor’s limit';

/** Undefined if there is nobody to ask, or they leave it for later. */
async function askFor(setup: Setup, what: string): Promise<string | undefined> {
  return (await setup.ask?.(`  ${what} (Enter leaves it unset): `))?.trim() || undefined;
}

/** Sets the ceilings that are given, and asks for those that are missing. */
export async function setUpCeilings(_client: Deployer, setup: Setup): Promise<void> {
  const ceilings = await readCeilings(setup.sql);
  const unset = unsetCeilings(ceilings);
  const given = { payouts: setup.options.payoutCeiling, epochs: setup.options.epochCeiling };
  const symbol = ceilings.token?.symbol ?? 'tokens';
  for (const kind of CEILING_KINDS) {
    if (given[kind] === undefined && !unset.includes(kind)) continue;
    const typed = given[kind] ?? (await askFor(setup, `Ceiling on ${BOUNDED[kind]}, in ${symbol}`));
    if (typed === undefined) {
      setup.say(
        `Nothing bounds ${BOUNDED[kind]}. Run \`npx bren ceilings --live --${kind} <tokens>\`.`,
      );
      continue;
    }
    await setup.change(`Set the ceiling on ${BOUNDED[kind]} to ${typed}`, () =>
      changeCeilings(setup.sql, { [kind]: typed }),
    );
  }
}

/** The one bound that holds even if the database and the publisher's key are both taken. */
export async function setUpMintLimit(client: Deployer, setup: Setup): Promise<void> {
  const { sql, options } = setup;
  const [known] = await sql<{ address: Address; symbol: string; decimals: number }[]>`
    select address, symbol, decimals from bren.distributor`;
  if (!known) {
    if (options.distributorLimit) setup.say(`There is no distributor yet to give a limit to`);
    return;
  }

  const present = await readMintLimit(client, known.address);
  const question = `The most ${known.symbol} that claims may ever mint, until you raise it`;
  const typed =
    options.distributorLimit ?? (present === null ? await askFor(setup, question) : undefined);
  const limit = typed === undefined ? present : parseBound(LIMIT, typed, known.decimals);
  const description =
    limit === null
      ? 'Leave the distributor with no limit. --distributor-limit <tokens> sets one.'
      : `Have ${LIMIT} at ${formatTokenAmount(limit, known)}`;
  await setup.change(description, () => setMintLimit(client, sql, known.address, limit));

  const owed = (await readCeilings(sql)).distributor?.owed ?? '0';
  if (limit !== null && limit < BigInt(owed)) {
    setup.say(
      `  That is below the ${formatTokenAmount(owed, known)} of all epochs, so some claims wait`,
    );
  }
}
