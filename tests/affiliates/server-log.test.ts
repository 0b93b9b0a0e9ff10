import { expect, onTestFinished, test } from 'vitest';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { screensOf } from '../frames/helpers.ts';
import { randomAddress } from '../support/addresses.ts';
import { addSampleToken, officeOn } from '../support/affiliates.ts';
import { startBren } from '../support/index.ts';

test('no route leaves an unspent code in Postgres’s log, however the redemption fails', async () => {
  const lines: string[] = [];
  const readLog = () => lines.join('\n');
  const server = await startScratchPostgres({ onLog: (line) => lines.push(line) });
  onTestFinished(() => server.stop());
  await prepareLikeSupabase(server.url);
  await applySchemas(server.url);
  const bren = await startBren({ dbUrl: server.url });
  onTestFinished(bren.stop);
  const { sql } = bren;
  await addSampleToken(sql);
  const ana = await (await officeOn(sql)).newAffiliate();
  const { code } = (await ana.createEvent([5], new Date(Date.now() + 86_400_000).toISOString()))
    .codes[0]!;
  // As if each were slow: every statement of the functions is logged, with its parameters.
  await sql`alter system set log_min_duration_statement = 0`;
  await sql`alter system set log_parameter_max_length_on_error = -1`;
  await sql`select pg_reload_conf()`;

  const url = `${bren.apiUrl}/functions/v1/redeem`;
  const screens = screensOf(bren);
  let fid = 1000;
  async function tryEachRoute(address: string) {
    const posted = await fetch(url, { method: 'POST', body: JSON.stringify({ code, address }) });
    await (await fetch(url, { headers: { 'x-bren-code': code } })).text();
    bren.farcaster.describe({ fid: ++fid, addresses: [address] });
    for (const protocol of ['frame', 'snap'] as const) {
      await screens.press(await screens.open(protocol, 'redeem'), 'Redeem', { fid, input: code });
    }
    return (await posted.json()).error?.code;
  }

  expect(await tryEachRoute(`0x${'dead'.padStart(40, '0')}`)).toBe('burn_address');
  for (const table of ['payouts', 'codes']) {
    await sql.unsafe(
      `alter table bren.${table} add constraint broken_${table} check (false) not valid`,
    );
    expect(await tryEachRoute(randomAddress())).toBeDefined();
    await sql.unsafe(`alter table bren.${table} drop constraint broken_${table}`);
  }
  await sql`alter view bren.code_states rename to away`;
  expect(await tryEachRoute(randomAddress())).toBeDefined();
  await sql`alter view bren.away rename to code_states`;

  await expect.poll(readLog).toContain('rename to code_states');
  const log = readLog();
  expect(log.match(/ERROR: .*"broken_payouts"/g)).toHaveLength(3);
  expect(log.match(/ERROR: .*"broken_codes"/g)).toHaveLength(3);
  expect(log).toMatch(/STATEMENT: +select bren.look_up_code/);
  expect(log.includes(code)).toBe(false);
  expect(bren.logs.join()).not.toContain(code);
  expect(await tryEachRoute(randomAddress())).toBeUndefined();
});
