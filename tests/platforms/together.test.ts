import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STAND_IN_TEAM } from '#platforms/slack/local/stand-in/workspace.ts';
import { Community } from '../farcaster/helpers.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { commandForm, newChannel } from '../slack/helpers.ts';
import {
  type BrowsableBren,
  expectAccessible,
  hasChromium,
  signIn,
  startBrenWithSite,
  visit,
} from '../support/browser.ts';
import { newPerson, PLATFORMS, post, proofOf, tipFrom } from './helpers.ts';

const community = new Community();
let bren: BrowsableBren;
beforeAll(async () => {
  community.bren = bren = await startBrenWithSite();
});
afterAll(async () => {
  try {
    await expectCleanAudit(bren.sql);
  } finally {
    await bren.stop();
  }
});

const count = async (table: string): Promise<number> =>
  (await bren.sql`select count(*)::int from bren.${bren.sql(table)}`)[0]!.count;

test('a member on three platforms has one allowance, which tips on all three at once cannot overspend', async () => {
  const { sql } = bren;
  const member = newPerson();
  await community.list('farcaster', member.farcaster.fid, 'ALLIES');
  for (const [platform, id] of [
    ['telegram', String(member.telegram.id)],
    ['slack', `${STAND_IN_TEAM}:${member.slack.id}`],
  ] as const) {
    await sql`
      select bren.lock_membership(), bren.merge_members(
        (bren.ensure_identity('farcaster', ${String(member.farcaster.fid)})).member_id,
        (bren.ensure_identity(${platform}, ${id})).member_id)`;
  }

  // Each platform alone asks for 400 of the 500, and every delivery comes twice.
  const deliveries = Array.from({ length: 8 }, () => PLATFORMS)
    .flat()
    .flatMap((platform) => {
      const body = JSON.stringify(tipFrom(member, platform));
      return [1, 2].map(() =>
        post(`${bren.apiUrl}/functions/v1/${platform}`, body, proofOf(bren, platform, body)),
      );
    });
  expect(new Set((await Promise.all(deliveries)).map(({ status }) => status))).toEqual(
    new Set([200]),
  );

  const outcomes = () => sql`
    select coalesce(outcome ->> 'code', outcome ->> 'kind') as outcome, count(*)::int from bren.messages group by 1 order by 2`;
  await expect.poll(outcomes).toEqual([
    { outcome: 'tipped', count: 10 },
    { outcome: 'over_allowance', count: 14 },
  ]);
  expect(await community.balance(member.farcaster)).toMatchObject({
    allowance: { total: 500, remaining: 0 },
  });
});

describe.each([
  ['telegram', 'telegramWebhook'],
  ['slack', 'slackWebhook'],
  ['farcaster', 'newWebHook'],
] as const)("the legacy Bren's path for %s", (platform, path) => {
  const urls = () => [`${bren.siteUrl}/api/${path}`, `${bren.apiUrl}/functions/v1/api/${path}`];

  test('records a tip once, from the bytes as they were signed', async () => {
    const sender = newPerson();
    await community.list('farcaster', sender.farcaster.fid, 'ALLIES');
    const before = await count('tips');
    const body = `${JSON.stringify(tipFrom(sender, platform), null, 3)}\r\n`;
    for (const url of urls()) {
      expect((await post(url, body, proofOf(bren, platform, body))).status).toBe(200);
      await expect.poll(() => count('tips')).toBe(before + 1);
    }
  });

  test('takes a body of 1 MB, and refuses one byte more by naming the limit', async () => {
    const unknown = '{"update_id": 1, "type": "something.new"}';
    const [largest, tooLarge] = [unknown.padEnd(1_000_000), unknown.padEnd(1_000_001)];
    for (const url of urls()) {
      expect((await post(url, largest, proofOf(bren, platform, largest))).status).toBe(200);
      expect(await post(url, tooLarge, proofOf(bren, platform, tooLarge))).toEqual({
        status: 413,
        body: { error: { code: 'too_large', message: expect.stringMatching(/1 MB|1000000/) } },
      });
    }
  });

  test('gives 401, 413, and 200 for an unknown event, and writes nothing', async () => {
    const written = () =>
      Promise.all(['messages', 'identities', 'chats', 'outbox', 'waiting_casts'].map(count));
    const before = await written();
    const tip = tipFrom(newPerson(), platform);
    const body = JSON.stringify(tip);
    const large = JSON.stringify({ ...tip, padding: 'x'.repeat(1_000_000) });
    const unknown = '{"update_id": 1, "type": "something.new"}';
    const forged = Object.fromEntries(
      Object.entries(proofOf(bren, platform, body)).map(([name, value]) => [name, `${value}0`]),
    );
    for (const url of urls()) {
      const answers = [
        await post(url, body, {}),
        await post(url, body, forged),
        await post(url, large, proofOf(bren, platform, large)),
        await post(url, unknown, proofOf(bren, platform, unknown)),
      ];
      expect(answers.map(({ status }) => status)).toEqual([401, 401, 413, 200]);
    }
    expect(await written()).toEqual(before);
  });
});

describe.runIf(hasChromium())('in a browser', () => {
  test('a member links Farcaster and Slack from the settings page', async () => {
    const person = newPerson();
    const page = await bren.newPage();
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await signIn(page, 'member@example.com');
    await visit(page, '/settings');

    await press('Link Farcaster');
    const text = await page
      .getByRole('region', { name: 'Link Farcaster' })
      .locator('code')
      .innerText();
    await expectAccessible(page);
    await bren.farcaster.cast({ from: person.farcaster, text });
    await page.getByRole('heading', { name: `Is @${person.farcaster.username} you?` }).waitFor();
    await press('Yes, link it');
    await page.getByText('Farcaster is linked.').waitFor();

    await press('Link Slack');
    await page.getByText('/bren link', { exact: true }).waitFor();
    await bren.slack.command({ channel: newChannel(), from: person.slack, text: 'points' });
    await expect
      .poll(
        () =>
          bren.sql`select from bren.identities where external_id like ${`%:${person.slack.id}`}`,
      )
      .toHaveLength(1);
    const answer = await bren.slack.command({
      channel: newChannel(),
      from: person.slack,
      text: 'link',
    });
    await visit(page, /\/link\/[\w-]+/.exec(answer.text)![0]);
    await press('Link accounts');
    await page.getByRole('heading', { name: 'Slack is linked' }).waitFor();
    expect(await community.total(person.farcaster)).toBe(500);
  });

  test('an admin sets the checks, sees why a cast waits, and frees it', async () => {
    await bren.sql`select bren.appoint_admin('admin@example.com')`;
    const page = await bren.newPage();
    const press = (name: string | RegExp) =>
      page.getByRole('button', { name, exact: true }).click();
    const field = (name: string) => page.getByRole('textbox', { name, exact: true });
    const open = (name: string) => page.getByRole('link', { name, exact: true }).click();
    await signIn(page, 'admin@example.com');
    await visit(page, '/admin/farcaster');

    await field('Channel').fill('sample');
    await field('Neynar score').fill('80');
    await press('Save');
    await page.getByRole('alert').getByText('from 0 to 1').waitFor();
    await field('Neynar score').fill('0.8');
    await press('Save');
    await page.getByText('The channel and the score are saved.').waitFor();
    await field('Contract').fill(`0x${'ab'.repeat(20)}`);
    await field('Chain id').fill('8453');
    await press('Add token');
    await page.getByRole('cell', { name: '8453' }).waitFor();
    await expectAccessible(page);

    const follower = community.stranger({ follows: ['sample'] });
    const cast = await community.tip(follower, 100);
    await community.checkFails(follower);
    await open('Catch-up');
    await page.getByRole('cell', { name: 'BREN_RPC_URL_8453 is not set' }).waitFor();
    await expectAccessible(page);

    await open('Who can tip');
    await press(/^Remove 0x/);
    await press('Remove');
    await page.getByText('No tokens listed').waitFor();
    await open('Catch-up');
    await press('Run now');
    expect(await community.verdict(cast)).toBe('over_allowance');

    await open('Stack');
    await page.getByLabel('Points received').check();
    await press('Save');
    await page.getByText('The mirror is saved.').waitFor();
    expect(
      await bren.sql`select mirrors_points, mirrors_allowances from bren.stack_mirror_settings`,
    ).toEqual([{ mirrors_points: true, mirrors_allowances: false }]);
  });
});

test("Slack's command, which is a form, is answered at the legacy Bren's path", async () => {
  const body = commandForm(newChannel(), newPerson().slack, 'allowance');
  const answer = await post(`${bren.siteUrl}/api/slackWebhook`, body, {
    ...proofOf(bren, 'slack', body),
    'content-type': 'application/x-www-form-urlencoded',
  });
  expect(answer).toMatchObject({ status: 200, body: { text: expect.stringContaining('500') } });
});
