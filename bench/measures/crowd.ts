import { setTimeout as sleep } from 'node:timers/promises';
import { erc20Abi, type Address } from 'viem';
import { LOCAL_TOKEN } from '#local/chain/token.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { millisecondsOf, show, type Figure } from '../figures.ts';
import { peakMegabytes, pidInStack } from '../process-usage.ts';
import type { Rig } from '../rig.ts';
import { CODE_AMOUNT, startWholeStack } from '../whole-stack.ts';

const PEOPLE = 1000;
const GIVE_UP_MS = 300_000;

/** From the first request until Bren has settled every payout by the chain's evidence. */
export async function crowd(parts: Parts, rig: Rig): Promise<Figure[]> {
  const stack = await startWholeStack(parts, rig, 'crowd');
  const { codes } = await stack.createEvent(PEOPLE);
  const people = codes.map(({ code }) => ({ code, address: sampleAddress(code) as Address }));

  const answeredMs = await millisecondsOf(() =>
    Promise.all(
      people.map(async (person) => {
        const response = await fetch(`${stack.keys.apiUrl}/functions/v1/redeem`, {
          method: 'POST',
          body: JSON.stringify(person),
        });
        const answer = await response.text();
        if (!response.ok) throw new Error(`A redemption was refused: ${answer}`);
      }),
    ),
  );
  const waitedMs = await millisecondsOf(async () => {
    const givesUpAt = Date.now() + GIVE_UP_MS;
    while (
      (await stack.community.sql`select from bren.payouts where status = 'paid'`).count < PEOPLE
    ) {
      if (Date.now() > givesUpAt) throw new Error('The payouts stalled.');
      await sleep(250);
    }
  });

  for (const { address } of people) {
    const balance = await stack.anvil.client.readContract({
      address: LOCAL_TOKEN.address,
      abi: erc20Abi,
      functionName: 'balanceOf',
      args: [address],
    });
    if (balance !== CODE_AMOUNT) throw new Error(`${address} was paid ${balance}.`);
  }
  return [
    {
      measure: '1,000 people redeem at once, until all are paid',
      detail: `all answered in ${show(answeredMs / 1000)} s`,
      result: (answeredMs + waitedMs) / 1000,
      unit: ' s',
      target: { atMost: 60 },
    },
    await peakMegabytes('`redeem` in that crowd', await pidInStack('redeem'), 128),
    await peakMegabytes('`worker` paying it', await pidInStack('worker'), 128),
  ];
}
