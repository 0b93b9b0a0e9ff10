import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { slackApi } from '#platforms/slack/api/client.ts';
import { readSlackNames } from '#platforms/slack/api/usernames.ts';
import { describeReport } from '#cli/legacy-import/describe.ts';
import { importLegacy, type ImportOptions } from '#cli/legacy-import/import.ts';
import { discrepancies } from '#cli/legacy-import/report.ts';
import { startSlackStandIn } from '#platforms/slack/local/stand-in/stand-in.ts';
import { newAdmin, outcomeOf } from '../admin/helpers.ts';
import { freshLedger, person } from '../support/ledger.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { setClock, temporaryFolder, type TestDatabase } from '../support/index.ts';
import { contentsOf, runBren } from './helpers.ts';

const ANA_WALLET = `0x${'a'.repeat(40)}`;
const cy = person(4503599627370497, 'cy');
let source: TestDatabase;

beforeAll(async () => {
  source = await createEmptyDatabase();
  await source.sql.file(join(import.meta.dirname, 'legacy.sql'));
  await source.sql.file(join(import.meta.dirname, 'sample-history.sql'));
});
afterAll(() => source.drop());

const inChat = (id: string) => ({
  chat: { id, title: null, isPrivate: !id.startsWith('-'), botPresent: true },
});
const inOldChat = inChat('-1001234567890');

async function newHome() {
  const ledger = await freshLedger();
  const { sql, url } = ledger;
  await setClock(sql, '2026-03-11T20:00:00Z');
  const sourceUrl = `${source.url}?schema=public&pgbouncer=true`;
  const balance = async (platform: string, id: string) =>
    (await sql`select bren.member_balance(${platform}, ${id}) as balance`)[0]!.balance;
  return {
    ...ledger,
    pointsOf: async (platform: string, id: string) => (await balance(platform, id)).points,
    allowanceOf: async (fid: string) => (await balance('farcaster', fid)).allowance.total,
    moveIn: (options?: Partial<ImportOptions>) => importLegacy(url, { sourceUrl, ...options }),
  };
}

test('every row has a fate, and the totals reconcile', async () => {
  const { sql, moveIn, pointsOf, allowanceOf } = await newHome();
  const report = await moveIn();

  expect(Object.fromEntries(report.findings.map(({ id, fate }) => [id, fate]))).toEqual({
    ana: 'joined',
    cy: 'joined',
    'cy-mentioned': 'joined',
    di: 'joined',
    nobody: 'no_account',
    f3: 'unknown_person',
    r3: 'ranking_differs',
    own: 'self_invite',
    'key-off': 'inactive_key',
    'key-short': 'short_key',
    zero: 'bad_amount',
    'cast-again': 'counted_already',
    fraction: 'rounded',
    crumb: 'rounds_to_nothing',
    negative: 'bad_amount',
    'not-a-number': 'bad_amount',
    'two-rows': 'self_tip',
    dangling: 'unknown_person',
    'odd-platform': 'not_a_chat_platform',
    future: 'bad_date',
  });
  expect(report.ledgerPoints).toBe(900 + 3 + 590 + 50 + 175);
  expect(discrepancies(report)).toEqual([]);
  expect(
    discrepancies({ ...report, ledgerPoints: 1, source: { rows: 1, echoes: 0 } }),
  ).toHaveLength(2);
  expect(describeReport(report, false)).toMatch(/Farcaster tips +1,812.75 +910.25 +0.5 +903\n/);

  expect(await pointsOf('farcaster', '101')).toBe(1025);
  expect(await pointsOf('wallet', ANA_WALLET)).toBe(1025);
  expect(await pointsOf('telegram', cy.id)).toBe(450);
  expect(await Promise.all(['101', '102', '103', '104'].map(allowanceOf))).toEqual([
    500, 300, 200, 100,
  ]);
  expect(await sql`select value from bren.tips where value is not null`).toEqual([
    { value: 'integrity' },
  ]);
  expect(await sql`select handle from bren.identities where external_id = ${cy.id}`).toEqual([
    { handle: 'cy' },
  ]);
  expect(JSON.stringify(await contentsOf(sql))).not.toMatch(/SAMPLE-TOKEN|sample-key/);

  await sql`insert into bren.point_rules (event, fixed_points, points_per_unit) values ('SAMPLE', 5, 0)`;
  const event = { walletAddress: ANA_WALLET, event: 'SAMPLE', platform: 'ONBOARD' };
  await sql`select bren.receive_partner_event('sample-key-0123456789abcdef', ${sql.json(event)})`;
  expect(await pointsOf('farcaster', '101')).toBe(1030);
});

test("history spends only its own week's allowance, sends nothing, and is not counted again", async () => {
  const { sql, moveIn, tip, remaining, points, runJob, see } = await newHome();
  await sql`update bren.settings set weekly_digest = true`;
  await see(person(1));
  await moveIn();

  expect(await remaining(cy)).toBe(460);
  await runJob('close_weeks');
  expect(await sql`select from bren.outbox`).toHaveLength(0);
  expect(await sql`select points::integer, tips::integer from bren.weeks`).toEqual([
    { points: 1053, tips: 5 },
  ]);

  expect(await tip(cy, 40, person(1), { key: '-1001234567890:2' })).toEqual({ kind: 'imported' });
  expect(await points(person(1))).toBe(0);
  const [casts] = await sql`select bren.unseen_casts('["0xc1", "0xd1", "0xff"]') as unseen`;
  expect(casts!.unseen).toEqual(['0xff']);
});

test('a tip that both systems counted is kept once, and one that only the first did is not lost', async () => {
  const { moveIn, tip, points } = await newHome();
  const di = person(7, 'di');
  await tip(cy, 40, di, { ...inOldChat, presentIds: [di.id], key: '-1001234567890:2' });
  await tip(cy, 9999, di, { key: '-1001234567890:1' });
  const { findings } = await moveIn();
  expect(findings).toContainEqual(
    expect.objectContaining({ id: 'monday', fate: 'counted_already' }),
  );
  expect(await points(di)).toBe(140);
});

test('an interrupted import resumes, and a repeated one changes nothing', async () => {
  const { sql, moveIn } = await newHome();
  const interrupted = moveIn({
    batchSize: 3,
    startProgress: (label) => ({
      advance: () => expect(label, 'interrupted').not.toBe('Tips'),
      stop() {},
    }),
  });
  await expect(interrupted).rejects.toThrow('interrupted');
  expect(await sql`select from bren.tips`).toHaveLength(1);

  const resumed = await moveIn({ batchSize: 1 });
  expect(resumed.ledgerPoints).toBe(1718);
  const before = await contentsOf(sql, ['jobs']);
  const repeated = await moveIn();
  expect(await contentsOf(sql, ['jobs'])).toEqual(before);
  expect(repeated.findings).toEqual(resumed.findings);
  expect([...repeated.tallies.values()].filter(({ taken }) => taken > 0)).toEqual([]);
});

test('a name shown in private or in a strange group collects no imported points', async () => {
  const { sql, moveIn, see, points, runJob } = await newHome();
  const [early, late] = [person(7, 'di'), person(8, 'di')];
  await see(early, inChat('7'));
  await moveIn();
  await see(late, inChat('8'));
  await see(late, inChat('-2'));
  await see(cy, { ...inOldChat, people: [late] });
  await runJob('settle_imported_names');
  expect([await points(early), await points(late)]).toEqual([0, 0]);

  await sql`update bren.chats set approved = true where external_id = '-2'`;
  await runJob('settle_imported_names');
  expect(await points(late)).toBe(140);
});

test('the first account seen with a Telegram name has its points and its spending at once', async () => {
  const { moveIn, tip, see, points, runJob } = await newHome();
  expect((await moveIn()).waiting).toContainEqual({
    platform: 'telegram',
    name: 'di',
    points: '140',
  });
  await tip(cy, 5, 'di');

  const di = person(7, 'di');
  expect(await tip(di, 51, cy, inOldChat)).toMatchObject({ code: 'over_allowance' });
  await see(person(8, 'di'), inOldChat);
  await runJob('settle_imported_names');
  await moveIn();
  expect([await points(di), await points(person(8))]).toEqual([145, 0]);
});

test('a member who later shows a waiting name is joined to it', async () => {
  const { sql, moveIn, see, points, runJob } = await newHome();
  await see(person(7, 'other'));
  await moveIn();
  await sql`select bren.move_chat('telegram', ${inOldChat.chat.id}, '-1009')`;
  await see(person(7, 'di'), inChat('-1009'));
  expect([await runJob('settle_imported_names'), await runJob('settle_imported_names')]).toEqual([
    1, 0,
  ]);
  expect(await points(person(7))).toBe(140);
});

test('Slack says whose each name is, and what it cannot say is assigned by hand', async () => {
  const { sql, moveIn, pointsOf } = await newHome();
  const webhook = { url: 'http://127.0.0.1/never-called', signingSecret: 'sample' };
  const slack = await startSlackStandIn({ port: 0, token: 'xoxb-sample', webhook });
  onTestFinished(() => slack.stop());
  // So many that eve is on the second page.
  for (let id = 0; id < 200; id++) await slack.setUser({ id: `U${id}`, name: `sample${id}` });
  await slack.setUser({ id: 'UEVE', name: 'Eve' });
  const api = slackApi({ SLACK_API_URL: `${slack.url}/api`, SLACK_BOT_TOKEN: 'xoxb-sample' });

  await moveIn();
  const { waiting } = await moveIn({ slackNames: () => readSlackNames(api) });
  expect(await pointsOf('slack', 'TBREN:UEVE')).toBe(20);
  expect(waiting.map(({ name }) => name)).toEqual(['di', 'fay']);

  const assign = (who: string, platform: string, id: string) =>
    outcomeOf(sql`select bren.assign_imported(${who}, ${platform}, ${id})`);
  expect(await assign('@Fay', 'slack', 'TBREN:UFAY')).toBe('done');
  expect(await assign('nobody', 'slack', 'TBREN:UFAY')).toBe('done');
  expect(await pointsOf('slack', 'TBREN:UFAY')).toBe(80);
  expect(await assign('@fay', 'slack', 'TBREN:UEVE')).toBe('not_waiting');
  expect(await assign('nobody', 'slack', 'TBREN:UEVE')).toBe('not_waiting');
});

test('assigning a name can be previewed', async () => {
  const { url, moveIn, see, points } = await newHome();
  await moveIn();
  await see(person(7));
  const assign = (...flags: string[]) => runBren(url, 'assign', '@di', 'telegram', '7', ...flags);
  expect((await assign('--dry-run')).stdout).toMatch(
    /would join:\n {2}140 points.*\n {2}0 points: telegram user7/,
  );
  expect(await points(person(7))).toBe(0);
  expect((await assign()).stdout).toContain('@di is now telegram 7, who has 140 points.');
  expect(await points(person(7))).toBe(140);
});

test('an old link gives no wallet a way into a member who already signs in', async () => {
  const { sql, moveIn, pointsOf } = await newHome();
  const admin = await newAdmin(sql, 'admin@sample.example');
  await admin.link('farcaster', '101');
  const { findings } = await moveIn();
  expect(findings).toContainEqual(expect.objectContaining({ id: 'ana', fate: 'kept_apart' }));
  expect([await pointsOf('farcaster', '101'), await pointsOf('wallet', ANA_WALLET)]).toEqual([
    900, 132,
  ]);
});

test('a wrong source is named for what it is', async () => {
  const { url, moveIn } = await newHome();
  await expect(moveIn({ sourceUrl: url })).rejects.toThrow("not the legacy Bren's database");
  await expect(moveIn({ sourceUrl: 'bren.db' })).rejects.toThrow('starts with postgresql://');
});

test('a dry run reports on the community as it is, and changes nothing', async () => {
  const { sql, url, tip } = await newHome();
  await tip(cy, 40, person(7, 'di'), { key: '-1001234567890:2' });
  const before = await contentsOf(sql);
  const file = join(await temporaryFolder(), 'report.csv');

  const run = await runBren(url, 'import', source.url, '--dry-run', '--report', file);
  expect(run).toMatchObject({
    failed: false,
    stderr: expect.stringContaining('Tips: 15 of 15 rows'),
  });
  expect(run.stdout).toMatch(/the audit passes.\nThis was a dry run/);
  expect(await readFile(file, 'utf8')).toContain('Transaction,monday,"left out",counted_already');
  expect(await contentsOf(sql)).toEqual(before);
}, 120_000);
