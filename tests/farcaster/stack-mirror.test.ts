import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { newAddress, ownCommunity } from './helpers.ts';

test('Stack follows the ledger once it is turned on, through lost answers and corrections', async () => {
  const community = await ownCommunity();
  const { sql, network } = community;
  const [sender, recipient] = [await community.listed(), community.stranger()];
  const [giver, receiver, moved] = [sender.addresses[0]!, recipient.addresses[0]!, newAddress()];
  const pending = () => sql`select from bren.outbox where service = 'stack' and status <> 'sent'`;

  async function mirror() {
    const [job] = await sql`select bren.run_job('mirror_to_stack')::int as events`;
    await sql`select bren.run_job('wake_worker')`;
    await expect.poll(pending).toEqual([]);
    return {
      events: job!.events,
      allowance: network.stack.total('allowance', giver),
      points: [receiver, moved].map((address) => network.stack.total('points', address)),
    };
  }

  await community.cast(sender, `30 $bren @${recipient.username}`);
  expect(await mirror()).toEqual({ events: 0, allowance: 0, points: [0, 0] });

  await sql`update bren.stack_mirror_settings set mirrors_points = true, mirrors_allowances = true`;
  network.fail('/event', { status: 502, afterWork: true });
  expect(await mirror()).toEqual({ events: 2, allowance: 470, points: [30, 0] });
  expect(network.calls.filter(({ path }) => path === '/event').map(({ status }) => status)).toEqual(
    [502, 200],
  );

  await community.cast(sender, `12 $bren @${recipient.username}`);
  expect(await mirror()).toEqual({ events: 2, allowance: 458, points: [42, 0] });
  await community.cast(sender, '@brenisbot undo');
  expect(await mirror()).toEqual({ events: 2, allowance: 470, points: [30, 0] });

  await community.cast(network.describe({ fid: recipient.fid, addresses: [moved] }), 'Hello');
  await setClock(sql, new Date(Date.now() + 7 * 86_400_000).toISOString());
  expect(await mirror()).toEqual({ events: 3, allowance: 500, points: [0, 30] });
  expect(await mirror()).toMatchObject({ events: 0 });
});
