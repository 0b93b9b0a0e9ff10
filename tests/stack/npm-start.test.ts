import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withSql } from '#cli/database/connect.ts';
import { PORTS_RESERVED } from '#local/stack/ports.ts';
import { readStatus } from '#cli/lib/status.ts';
import { startTelegramStandIn } from '#platforms/telegram/local/stand-in/stand-in.ts';
import { isPortFree } from '#cli/lib/ports.ts';
import { commandLineOf } from '#cli/lib/processes.ts';
import { ALICE, balances, BOB, GROUP, sendFirstTip } from '../support/first-tip.ts';
import { npmStart, stackEnv, type StackEnv } from '../support/npm-start.ts';
import { guestTokens, redeemFirstCode } from './first-payout.ts';

const AFTER_ONE_TIP = { alice: 50, bobHasLeft: 450 };
const modeOf = (path: string) => (statSync(path).mode & 0o777).toString(8);
const pidIn = (...path: string[]) => Number.parseInt(readFileSync(join(...path), 'utf8'));

async function leftovers({ BREN_HOME, BREN_PORT }: StackEnv) {
  const files = ['status.json', 'lock', 'postgres/postmaster.pid'];
  const left = files.filter((file) => existsSync(join(BREN_HOME, file)));
  for (let port = Number(BREN_PORT); port < Number(BREN_PORT) + PORTS_RESERVED; port++) {
    if (!(await isPortFree(port))) left.push(`port ${port}`);
  }
  return left;
}

test('a first start records a tip, pays a code, stops on SIGTERM to npm, and keeps everything', async () => {
  const env = await stackEnv({ BREN_ADMIN_EMAIL: 'admin@example.com' });
  const first = npmStart(env);
  const status = await first.ready();

  const port = Number(env.BREN_PORT);
  expect(status).toMatchObject({
    apiUrl: `http://127.0.0.1:${port}`,
    siteUrl: `http://127.0.0.1:${port + 1}`,
    dbUrl: expect.stringContaining(`@127.0.0.1:${port + 2}/`),
    telegramUrl: `http://127.0.0.1:${port + 3}`,
    slackUrl: `http://127.0.0.1:${port + 4}`,
    discordUrl: `http://127.0.0.1:${port + 6}`,
    publishableKey: expect.stringMatching(/^sb_publishable_/),
    secretKey: expect.stringMatching(/^sb_secret_/),
  });
  expect(first.output()).toContain(status.apiUrl);
  expect(first.output()).toContain('npx bren tip');
  expect(first.output()).not.toContain(status.secretKey);
  expect(modeOf(join(env.BREN_HOME, 'secrets.json'))).toBe('600');
  expect(modeOf(join(env.BREN_HOME, 'status.json'))).toBe('600');
  expect(modeOf(dirname(env.BREN_HOME))).toBe('700');

  await sendFirstTip(status);
  expect(await balances(status)).toEqual(AFTER_ONE_TIP);
  const [database] = await withSql(
    status.dbUrl,
    (sql) => sql`
      select current_setting('server_version_num')::int / 10000 as major,
        current_setting('fsync') as fsync, current_setting('synchronous_commit') as commits,
        (select count(*)::int from bren.jobs where last_run_at is null) as jobs_not_run,
        (select count(*)::int from bren.roles where role = 'admin') as admins`,
  );
  expect(database).toEqual({ major: 17, fsync: 'on', commits: 'on', jobs_not_run: 0, admins: 1 });
  expect(await redeemFirstCode(status, 7n)).toBe(200);
  await expect.poll(() => guestTokens(status)).toBe(7n);

  const second = npmStart(env);
  expect(await second.exited).toBe(1);
  expect(second.output()).toContain(`Bren is already running in ${env.BREN_HOME}`);
  expect(await readStatus(env.BREN_HOME)).toMatchObject({ apiUrl: status.apiUrl });

  expect(await first.stop()).toBe(0);
  expect(await leftovers(env)).toEqual([]);

  const restarted = npmStart(env);
  expect(await restarted.ready()).toEqual(status);
  expect(await balances(status)).toEqual(AFTER_ONE_TIP);
  expect(await guestTokens(status)).toBe(7n);
  expect(restarted.output()).not.toMatch(/Applied|stale/);

  // Ctrl-C signals every process in the terminal at once.
  process.kill(-restarted.pid, 'SIGINT');
  expect(await restarted.exited).toBe(0);
  expect(await leftovers(env)).toEqual([]);
});

test('a start after SIGKILL clears the stale lock and the orphaned Postgres', async () => {
  const env = await stackEnv();
  const killed = npmStart(env);
  const status = await killed.ready();
  await sendFirstTip(status);
  const orphan = pidIn(env.BREN_HOME, 'postgres/postmaster.pid');

  process.kill(pidIn(env.BREN_HOME, 'lock'), 'SIGKILL');
  await killed.exited;
  await expect(readStatus(env.BREN_HOME)).rejects.toThrow('Bren is not running');
  expect(commandLineOf(orphan)).toContain('postgres');

  const recovered = npmStart(env);
  expect(await balances(await recovered.ready())).toEqual(AFTER_ONE_TIP);
  expect(recovered.output()).toContain('Removed a stale lock');
  expect(commandLineOf(orphan)).toBeUndefined();

  await recovered.stop();
  const anyoneLeft = () => {
    try {
      return process.kill(-killed.pid, 0);
    } catch {
      return false;
    }
  };
  await expect.poll(anyoneLeft).toBe(false);
});

test('a signal during start-up leaves nothing running, and the next start works', async () => {
  const env = await stackEnv();
  const interrupted = npmStart(env);
  await expect
    .poll(() => existsSync(join(env.BREN_HOME, 'secrets.json')), { interval: 10, timeout: 60_000 })
    .toBe(true);
  expect(await interrupted.stop()).toBe(0);
  expect(await leftovers(env)).toEqual([]);

  const next = npmStart(env);
  const status = await next.ready();
  await withSql(
    status.dbUrl,
    (sql) => sql`update supabase_migrations.schema_migrations set statements = '{select 1}'`,
  );
  await next.stop();

  const outdated = npmStart(env);
  expect(await outdated.exited).toBe(1);
  expect(outdated.output()).toMatch(/baseline\.sql has changed since it was applied/);
  expect(await leftovers(env)).toEqual([]);
});

test('a busy port is named, with the way out', async () => {
  const env = await stackEnv();
  const port = Number(env.BREN_PORT) + 2;
  const squatter = createServer().listen(port, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');

  const refused = npmStart(env);
  expect(await refused.exited).toBe(1);
  expect(refused.output()).toMatch(new RegExp(`Port ${port} .* in use.*BREN_PORT`));
  expect(await leftovers(env)).toEqual([`port ${port}`]);
});

test('with a bot token it polls Telegram, and outlives a Telegram that is away', async () => {
  const token = '7000000001:set-by-the-environment';
  const telegram = await startTelegramStandIn({ port: 0, token });
  onTestFinished(() => telegram.stop());
  const env = await stackEnv({
    TELEGRAM_BOT_TOKEN: token,
    TELEGRAM_API_URL: telegram.url,
    TELEGRAM_WEBHOOK_SECRET: 'also-set-by-the-environment',
  });
  const polling = npmStart(env);
  const status = await polling.ready();
  expect(status.telegramUrl).toBeUndefined();
  expect(readFileSync(join(env.BREN_HOME, 'secrets.json'), 'utf8')).not.toContain('environment');

  telegram.setPrivacyMode(false);
  await telegram.say({ chat: GROUP, from: ALICE, text: 'Good morning' });
  await telegram.say({ chat: GROUP, from: BOB, text: '@brenisbot 50 $bren @alice' });
  await expect.poll(() => balances(status)).toEqual(AFTER_ONE_TIP);
  expect(await polling.stop()).toBe(0);

  const nobodyListens = `http://127.0.0.1:${Number(env.BREN_PORT) + 19}`;
  const offline = npmStart({ ...env, TELEGRAM_API_URL: nobodyListens });
  await offline.ready();
  await expect.poll(offline.output).toContain('Cannot reach Telegram');
  expect(await balances(status)).toEqual(AFTER_ONE_TIP);
  expect(offline.output()).not.toContain(token);
});
