import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { readList } from '#shared/lists/read-list.ts';
import { runList } from '#shared/lists/report.ts';
import { freshDashboard } from '../admin/helpers.ts';
import { addSampleToken, TOKEN_ADDRESS } from '../support/affiliates.ts';
import { person } from '../support/ledger.ts';
import { temporaryFolder } from '../support/index.ts';
import { contentsOf, runBren } from './helpers.ts';

const [ONE, TWO] = ['1', '2'].map((digit) => `0x${digit.repeat(40)}`) as [string, string];

async function dashboard() {
  const office = await freshDashboard();
  const { sql, admin, see } = office;
  await addSampleToken(sql);
  await see(person(7, 'ana'));
  function upload(text: string, apply = true) {
    const list = readList(Buffer.from(text), { symbol: 'BREN', decimals: 18 }, DEFINITIONS);
    return runList(list, apply, (applies) =>
      admin.call('import_list', {
        kind: list.kind,
        entries: JSON.stringify(list.rows),
        apply: applies,
        file_name: 'sample.csv',
      }),
    );
  }
  const tiers = () =>
    sql`select external_id, tier from bren.tier_grants join bren.identities on id = identity_id order by 1`.values();
  return { ...office, upload, tiers };
}

test('a tier list adds, changes and removes, and its preview only says so', async () => {
  const { sql, upload, tiers, acts } = await dashboard();
  await upload('fid,tier\n1,ALLIES\n2,ALLIES\n3,ALLIES\n3,allies');
  const list = 'fid,username,tier\n1,,ALLIES\n2,,SPLITTERS\n3,,NONE\n,@Ana,WHITELISTED';
  const counts = { new: 1, changed: 1, removed: 1, unchanged: 1 };

  const before = await contentsOf(sql);
  expect(await upload(list, false)).toMatchObject({ applied: false, counts });
  expect(await contentsOf(sql)).toEqual(before);

  expect(await upload(list)).toMatchObject({ applied: true, counts });
  expect((await tiers()).flat()).toEqual(['1', 'ALLIES', '2', 'SPLITTERS', '7', 'WHITELISTED']);
  expect((await upload(list)).counts.unchanged).toBe(4);
  expect((await acts()).map(({ details }) => details.new)).toEqual([3, 1]);
});

test('one bad row stops a whole list', async () => {
  const { sql, upload, tiers } = await dashboard();
  const cases: [string, string][] = [
    ['fid,tier\n1,ALLIES\n2,KINGS', '"KINGS" is not a tier'],
    ['fid,tier\n1,ALLIES\n1,SPLITTERS', 'Row 2 gives the same account another tier'],
    ['fid,tier\n1,ALLIES\nthree,ALLIES', '"three" cannot be used'],
    ['platform,id,tier\ntg,1,ALLIES\nirc,2,ALLIES', '"irc" cannot be used'],
    ['fid,tier\n1,ALLIES\n2,', 'The tier is missing'],
    ['username,tier\nana,ALLIES\nunseen,ALLIES', 'has not seen @unseen'],
    [`wallet,amount\n${ONE},5\n${ONE},6`, 'Row 2 has the same wallet and reason'],
    [`wallet,amount\n${ONE},5\n${TOKEN_ADDRESS},6`, 'would be lost'],
    [`recipient,amount\n${ONE},5\n@ana,6`, 'no wallet'],
  ];
  for (const [list, cause] of cases) {
    expect(await upload(list)).toMatchObject({
      applied: false,
      problems: [{ line: 3, message: expect.stringContaining(cause) }],
    });
  }
  expect([...(await tiers()), ...(await sql`select from bren.airdrop_grants`)]).toEqual([]);
});

test('a grant is made once, however its file is saved again, added to or raced', async () => {
  const { sql, upload, admin } = await dashboard();
  await admin.link('telegram', '7');
  await admin.link('wallet', TWO);
  const list = `recipient,amount\n${ONE},"1,000.5"`;
  const raced = await Promise.all([upload(list), upload(list)]);
  expect(raced.map(({ counts }) => counts.new).toSorted((a, b) => a - b)).toEqual([0, 1]);

  const longer = await upload(`Amount;Recipient\n2;@ana\n1000,50;${ONE}`);
  expect(longer).toMatchObject({ counts: { new: 1, unchanged: 1 }, total: '2000000000000000000' });
  await upload(`wallet,amount,reason\n${ONE},1000.5,Second round`);
  expect(
    await sql`select wallet, sum(amount) from bren.airdrop_grants group by 1 order by 1`,
  ).toEqual([
    { wallet: ONE, sum: '2001000000000000000000' },
    { wallet: TWO, sum: '2000000000000000000' },
  ]);
});

test('the command takes the longest list that is allowed', async () => {
  const { url, tiers } = await dashboard();
  const rows = Array.from({ length: 10_000 }, (_, place) => `${place + 1},ALLIES`);
  const file = join(
    await temporaryFolder({ 'list.csv': `fid,tier\n${rows.join('\n')}` }),
    'list.csv',
  );
  const { stdout } = await runBren(url, 'import-list', file);
  expect(stdout).toContain('and 9,900 more rows\n10,000 accounts newly listed.\nImported.');
  expect(await tiers()).toHaveLength(10_000);
});
