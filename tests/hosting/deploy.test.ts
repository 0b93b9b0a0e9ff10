// One operator's way from an empty project to a working one. Each test goes on from the last.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { erc20Abi, parseEther } from 'viem';
import { privateKeyToAddress } from 'viem/accounts';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { examine } from '#cli/doctor/doctor.ts';
import { functionNames } from '#cli/build/functions.ts';
import { deployTo } from '#cli/deploy/deploy.ts';
import { checkDeploySettings } from '#cli/deploy/settings.ts';
import { readVault } from '#cli/database/vault.ts';
import { setUp, type SetupOptions } from '#cli/setup/setup.ts';
import { startSite } from '#local/stack/site.ts';
import { Parts } from '#cli/lib/parts.ts';
import { supabaseCli } from '#cli/lib/supabase-cli.ts';
import { ALICE, balances, BOB, GROUP } from '../support/first-tip.ts';
import { type HostedProject, startHostedProject } from './hosted-project.ts';

vi.mock('#cli/lib/supabase-cli.ts', { spy: true });
// A deploy may have to build the site first.
vi.setConfig({ testTimeout: 400_000 });

const TOKEN = { tokenName: 'Sample', tokenSymbol: 'SMPL', maxSupply: '5000', faucetTokens: '1000' };
const parts = new Parts();
const printed: string[] = [];
const commandLines: string[] = [];
let project: HostedProject;

beforeAll(async () => {
  project = await startHostedProject(parts);
  vi.stubEnv('HOME', project.folder);
  vi.stubEnv('SUPABASE_PROFILE', project.env.SUPABASE_PROFILE);
});
afterAll(() => parts.stop());

/** All that the operator reads. A failure ends it with "EXIT 1". */
async function output(command: (log: (line: string) => void) => Promise<void>) {
  const lines: string[] = [];
  await command((line) => lines.push(line)).catch((error: Error) =>
    lines.push(error.message, 'EXIT 1'),
  );
  printed.push(...lines);
  commandLines.push(...vi.mocked(supabaseCli).mock.calls.map(([args]) => args.join(' ')));
  return lines.join('\n');
}
const settings = (changes = {}) => checkDeploySettings({ ...project.env, ...changes }, 'the test');
const release = (path = '') => join(project.folder, 'release', path);
const deploy = (changes = {}, dryRun = false) =>
  output((log) => deployTo(settings(changes), { release: release(), dryRun, log }));
const setup = (options: Partial<SetupOptions> = {}, changes = {}) =>
  output((log) => setUp(settings(changes), { dryRun: false, ...options, log }));
const doctor = (changes = {}) =>
  output((log) => examine({ ...settings(changes), isLocal: false }, log));
const health = () => fetch(`${project.apiUrl}/functions/v1/api/v1/health`);
const walletOf = (key: `0x${string}`) => privateKeyToAddress(key).toLowerCase() as `0x${string}`;

test('a deploy that cannot work says why before it changes anything', async () => {
  const wrongPassword = project.env.BREN_DB_URL.replace(/:[^:]+@/, ':not-the-password@');
  expect(await deploy({ BREN_DB_URL: wrongPassword })).toMatch(
    /Cannot reach the database: password authentication failed[^]*EXIT 1/,
  );
  expect(await deploy({ BREN_ADMIN_EMAIL: undefined })).toMatch(/Set BREN_ADMIN_EMAIL[^]*EXIT 1/);
  expect(await setup()).toMatch(/Run `npx bren deploy` first[^]*EXIT 1/);
  expect(await doctor()).toMatch(/Bren is not there yet[^]*EXIT 1/);
  expect(project.state.writes).toEqual([]);
});

test('a dry run lists the changes and makes none', async () => {
  const said = await deploy({}, true);
  expect(said).toMatch(/Migrations +\d+_baseline\.sql/);
  expect(said).toContain(functionNames().join(', '));
  expect(said).not.toContain('EXIT 1');
  expect(project.state.writes).toEqual([]);
  expect(await readVault(project.sql)).toEqual({});
  expect(await project.sql`select from pg_namespace where nspname = 'bren'`).toHaveLength(0);
});

test('a deploy that stops half-way is finished by the next, with the same secrets', async () => {
  project.state.refuse = /TELEGRAM_BOT_TOKEN/;
  expect(await deploy()).toMatch(/The deploy stopped at Secrets[^]*EXIT 1/);
  const vault = await readVault(project.sql);

  project.state.refuse = undefined;
  const said = await deploy();
  expect(said).toMatch(/Vault +up to date[^]*Migrations +up to date[^]*Deployed\./);
  expect(said).toContain(`BREN_PUBLISHABLE_KEY=${project.publishableKey}`);
  expect(await readVault(project.sql)).toEqual(vault);
  expect(vault).toMatchObject({ bren_api_url: project.apiUrl, bren_secret_key: project.secretKey });
  expect(project.state.secrets).toMatchObject({
    BREN_SIGNING_SECRET: vault.bren_signing_secret,
    TELEGRAM_WEBHOOK_SECRET: vault.bren_telegram_webhook_secret,
    BREN_DB_URL: project.env.BREN_DB_URL,
  });
  expect(project.state.secrets).not.toHaveProperty('BREN_DEPLOYER_PRIVATE_KEY');
  expect(await project.sql`select email from bren.sign_ins, bren.roles`).toEqual([
    { email: 'admin@example.com' },
  ]);
  expect(project.state.auth).toMatchObject({
    site_url: project.siteUrl,
    mailer_autoconfirm: false,
    mailer_secure_email_change_enabled: true,
    mailer_otp_length: 10,
    mailer_otp_exp: 900,
    hook_custom_access_token_enabled: true,
    hook_custom_access_token_uri: 'pg-functions://postgres/bren/refuse_password_token',
    mailer_templates_confirmation_content: expect.stringContaining('{{ .Token }}'),
    mailer_templates_magic_link_content: expect.stringContaining('{{ .Token }}'),
  });
  expect(
    await project.sql`select where has_schema_privilege('supabase_auth_admin', 'bren', 'usage')
      and has_function_privilege('supabase_auth_admin', 'bren.refuse_password_token(jsonb)', 'execute')`,
  ).toHaveLength(1);
  expect(readFileSync(release('slack-manifest.json'), 'utf8')).not.toContain('YOUR-PROJECT');
  await project.restartFunctions();
});

test('the doctor names what is still to do', async () => {
  const said = await doctor();
  expect(said).toMatch(/migrations +ok\n +functions +ok\n +secrets +ok/);
  expect(said).toContain(`${project.siteUrl} gave no answer`);
  expect(said).toContain('pg_cron is not installed.');
  expect(said).toMatch(/to no webhook\.\n +→ Run `npx bren setup telegram`/);
  expect(said).toMatch(/Neynar has no webhook for Bren\.\n +→ Run `npx bren setup farcaster`/);
  expect(said).toMatch(/4 findings to mend\.\nEXIT 1$/);
});

test('the doctor sees a setting of Auth that was changed after the deploy', async () => {
  const pinned = { ...project.state.auth };
  Object.assign(project.state.auth, {
    mailer_autoconfirm: true,
    hook_custom_access_token_enabled: false,
  });
  const said = await doctor();
  Object.assign(project.state.auth, pinned);
  expect(said).toMatch(
    /access +3 findings\n.*auth\.email\.enable_confirmations as false, and it must be true/,
  );
  expect(said).toContain('auth.hook.custom_access_token.enabled as false');
});

test('setup changes nothing in a dry run, and one part’s failure does not stop the others', async () => {
  const { telegram, farcaster, chain } = project;
  expect(await setup({ dryRun: true, ...TOKEN })).toMatch(/Deploy Sample \(SMPL\)[^]*dry run/);
  expect(telegram.calls.filter(({ method }) => method.startsWith('set'))).toEqual([]);
  expect(farcaster.calls.filter(({ body }) => body)).toEqual([]);

  const said = await setup({}, { TELEGRAM_BOT_TOKEN: `1234567:${'x'.repeat(35)}` });
  expect(said).toContain('Telegram rejected TELEGRAM_BOT_TOKEN');
  expect(said).toContain('give --token-name and --token-symbol');
  expect(said).toContain('run `npx bren setup telegram contracts`');
  expect(said).toContain(
    `Buttons are not set up, because ${project.siteUrl}/f/question gave no answer`,
  );
  expect(project.state.secrets.NEYNAR_WEBHOOK_SECRET).toBe(farcaster.webhook.secret);

  expect(await setup({ parts: ['contracts'], ...TOKEN }, { BREN_CHAIN_ID: '8453' })).toContain(
    'The node is on chain 31337, but BREN_CHAIN_ID is 8453.',
  );
  expect(await chain.getBlockNumber()).toBe(0n);
});

test('setup deploys each contract once, and keeps one webhook', async () => {
  const { chain, farcaster, sql } = project;
  await sql`update bren.settings set bot_names = '{another_bot}', bot_fid = 1`;
  expect(await setup(TOKEN)).toContain('Done.');
  const blocks = await chain.getBlockNumber();
  await sql`update bren.settings set bot_farcaster_name = 'renamed'`;
  expect(await setup(TOKEN)).toContain('Done.');
  expect(await chain.getBlockNumber()).toBe(blocks);
  expect(farcaster.calls.filter(({ body }) => body)).toHaveLength(1);
  expect(await sql`select bot_names, bot_farcaster_name from bren.settings`).toEqual([
    { bot_names: ['brenisbot'], bot_farcaster_name: 'brenisbot' },
  ]);

  const [token] = await sql`select address, symbol from bren.token`;
  expect(token!.symbol).toBe('SMPL');
  expect(await sql`select token_address, publisher from bren.distributor`).toEqual([
    { token_address: token!.address, publisher: walletOf(project.env.BREN_PUBLISHER_PRIVATE_KEY) },
  ]);
  const faucet = walletOf(project.env.BREN_FAUCET_PRIVATE_KEY);
  expect(await sql`select minter from bren.badge_contract`).toEqual([{ minter: faucet }]);
  const call = { address: token!.address, abi: erc20Abi, functionName: 'balanceOf' } as const;
  expect(await chain.readContract({ ...call, args: [faucet] })).toBe(parseEther('1000'));
  await project.restartFunctions();
});

test('what was deployed takes a tip from Telegram and a cast from Neynar', async () => {
  const { telegram, farcaster } = project;
  await telegram.say({ chat: GROUP, from: ALICE, text: 'Good morning' });
  await telegram.say({ chat: GROUP, from: BOB, text: '@brenisbot 50 $bren @alice' });
  expect(await balances(project)).toEqual({ alice: 50, bobHasLeft: 450 });
  const cast = await farcaster.cast({ from: { fid: 3 }, text: 'Talk about $bren' });
  expect(cast.webhookStatus).toBe(200);
});

test('after setup, a doubtful tip on Telegram is one press from being paid', async () => {
  const { telegram } = project;
  await telegram.say({ chat: GROUP, from: BOB, text: '@brenisbot ten $bren @alice' });
  const question = () => telegram.transcript(GROUP.id).find(({ reply_markup }) => reply_markup);
  await expect.poll(question).toBeDefined();
  const { message_id: messageId, reply_markup } = question()!;
  const { callback_data: data } = reply_markup!.inline_keyboard[0]![0] as { callback_data: string };
  await telegram.press({ chat: GROUP, from: BOB, messageId, data });
  expect(await balances(project)).toEqual({ alice: 60, bobHasLeft: 440 });
  await expect.poll(question).toBeUndefined();
});

test('once the site is hosted and the wallets have gas, there is nothing to mend', async () => {
  const { chain, env, sql } = project;
  const port = Number(new URL(project.siteUrl).port);
  await parts.add(startSite({ ...project, build: release('site'), port, log() {} }));
  // The tables of pg_cron, which pg-cron.test.ts checks against the real thing.
  await sql.unsafe(`
    set role ${new URL(env.BREN_DB_URL).username};
    create schema cron;
    create table cron.job as
      select row_number() over () as jobid, 'bren_' || name as jobname, true as active from bren.jobs;
    create table cron.job_run_details (runid serial, jobid bigint, status text, return_message text);
    reset role`);
  const faucet = walletOf(env.BREN_FAUCET_PRIVATE_KEY);
  expect(await doctor()).toMatch(/Buttons are not set up.*\n.*`npx bren setup farcaster`/);
  expect(await setup({ parts: ['farcaster'] })).toContain('with buttons');
  expect(await doctor()).toMatch(new RegExp(`The faucet has gas for fewer .*\\n.* to ${faucet}`));

  for (const address of [faucet, walletOf(env.BREN_PUBLISHER_PRIVATE_KEY)]) {
    await chain.setBalance({ address, value: parseEther('1') });
  }
  expect(await doctor()).toMatch(
    /No ceiling is set on what payouts[^]*on what epochs[^]*distributor has no limit[^]*3 findings/,
  );

  const questions: string[] = [];
  const ask = async (question: string) => String(questions.push(question) * 5000);
  expect(await setup({ parts: ['contracts'], epochCeiling: '700', ask })).toContain('Done.');
  expect(await setup({ parts: ['contracts'], ask })).toContain('limit at 5,000 SMPL');
  expect(questions).toEqual([
    expect.stringContaining('may ever mint'),
    expect.stringContaining('payouts release in 24 hours'),
  ]);
  expect((await sql`select bren.ceilings_json() as it`)[0]!.it).toMatchObject({
    distributor: { limit: String(parseEther('5000')) },
    payouts: { ceiling: String(parseEther('10000')) },
    epochs: { ceiling: String(parseEther('700')) },
  });
  expect(await doctor()).toMatch(/Nothing to mend\.$/);
  expect(await (await health()).json()).toEqual({
    status: 'ok',
    checks: { database: true, jobs: true, outbox: true, payouts: true },
  });
});

test('the doctor and the health route find what goes wrong later', async () => {
  const { sql, telegram, state, env } = project;
  await sql`update bren.jobs set last_run_at = now() - interval '3 days' where name = 'prune'`;
  await sql`
    insert into cron.job_run_details (jobid, status, return_message)
    select jobid, 'failed', 'ERROR: sample failure' from cron.job where jobname = 'bren_prune'`;
  await sql`
    insert into bren.outbox (service, lane, payload, status, last_error, created_at, finished_at) values
      ('sample', '1', '{}', 'pending', '502 Bad Gateway', now() - interval '1 hour', null),
      ('sample', '2', '{}', 'dead', '403 Forbidden', now(), now())`;
  await sql`
    insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol, created_at)
    select 'sample', address, 2000e18, chain_id, address, decimals, symbol, now() - interval '1 hour'
    from bren.token`;
  await sql`update bren.settings set symbol = 'kudos', button_platforms = '{}'`;
  await sql`delete from supabase_migrations.schema_migrations`;
  state.secrets.TELEGRAM_WEBHOOK_SECRET = 'changed-in-the-dashboard';
  delete state.secrets.NEYNAR_WEBHOOK_SECRET;
  state.uploads.delete('redeem');
  state.uploads.get('slack')!.metadata.verify_jwt = true;
  await project.restartFunctions();
  await telegram.say({ chat: GROUP, from: ALICE, text: 'Anyone there?' });
  telegram.setPrivacyMode(true);
  telegram.setBotAdmin(GROUP.id, false);

  const said = await doctor({ BREN_RPC_URL_10: env.BREN_RPC_URL });
  for (const finding of [
    /Not applied: \d+_baseline\.sql/,
    'The redeem function is not serving: its address answers 404.',
    'The slack function is not serving: its address answers 401.',
    'The functions have another TELEGRAM_WEBHOOK_SECRET.',
    'The functions have no BREN_RPC_URL_10.',
    'prune failed: ERROR: sample failure',
    'prune is overdue',
    'A backlog of 1 message to sample is over 15 minutes old. Last error: 502 Bad Gateway',
    'Gave up on 1 message to sample in the last day. Last error: 403 Forbidden',
    /The webhook fails, with 1 waiting: .*401.*\n +→ Telegram has another secret/,
    /Buttons are not set up.*\n +→ Run `npx bren setup telegram`/,
    'Privacy mode hides tips from the bot in "Sample group".',
    'Neynar’s webhook does not look for "kudos"',
    'The functions do not have the webhook’s secret.',
    'The faucet holds 1000 SMPL, and owes 2000 SMPL.',
    /EXIT 1$/,
  ]) {
    expect(said).toMatch(finding);
  }

  const answer = await health();
  expect(answer.status).toBe(503);
  expect(await answer.json()).toEqual({
    status: 'failing',
    checks: { database: true, jobs: false, outbox: false, payouts: false },
  });
});

test('a deploy does not give the role back to an address that the operator took it from', async () => {
  await project.sql`select bren.dismiss_admin('admin@example.com')`;
  expect(await deploy({}, true)).toMatch(/Admin +left to the dashboard/);
});

test('no secret was printed, or put on a command line', async () => {
  const { bren_api_url: _url, ...vault } = await readVault(project.sql);
  const { password } = new URL(project.env.BREN_DB_URL);
  const secrets = [
    ...Object.values(vault),
    ...Object.entries(project.env).flatMap(([name, value]) =>
      /_(KEY|TOKEN|UUID)$/.test(name) ? [value.replace(/^0x/, '')] : [],
    ),
    project.farcaster.webhook.secret,
    password.slice(0, 36),
  ];
  expect(commandLines.join('\n')).toContain('db push');
  const seen = [...printed, ...commandLines].join('\n');
  expect(seen).toContain('[hidden]');
  expect(secrets.filter((secret) => seen.includes(secret))).toEqual([]);
});
