// npm run bench:claims -- [wallets]
// Publishes one large epoch through the real bundles, Postgres and anvil. Each function call gets a
// fresh Deno process, whose CPU time and peak memory, start-up included, are read from Linux's /proc.
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import type { Offer } from '#shared/claims/types.ts';
import { connectNode } from '#shared/chain/node.ts';
import { sleep } from '#shared/lib/sleep.ts';
import { failedChecks } from '#cli/audit/ledger.ts';
import { requireOnChain, verifyTree } from '#cli/audit/verify-tree.ts';
import { DEPLOYER, startAnvil } from '#local/chain/anvil.ts';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { provideToken } from '#local/chain/token.ts';
import { connect } from '#cli/database/connect.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { bundleFunctions, bundlePath } from '#cli/build/functions.ts';
import { startDeno } from '#local/functions/deno-process.ts';
import { Parts } from '#cli/lib/parts.ts';
import { isMissed, median, millisecondsOf } from './figures.ts';
import { cpuSeconds, peakMegabytes } from './process-usage.ts';

const WALLETS = Number(process.argv[2] ?? 100_000);
const PROOFS = 200;
const SECRET_KEY = `sb_secret_${randomUUID()}`;

interface Usage {
  cpuSeconds: number;
  megabytes: number;
}
type Ask = (path: string, method?: string) => Promise<string>;

const report = (what: string, figure: string): void => console.log(`${what.padEnd(44)}${figure}`);
const describe = (usage: Usage): string => `${usage.cpuSeconds} s of CPU, ${usage.megabytes} MB`;

async function timed<T>(what: string, work: () => Promise<T>): Promise<T> {
  let result: T | undefined;
  const ms = await millisecondsOf(async () => (result = await work()));
  report(what, `${(ms / 1000).toFixed(1)} s`);
  return result as T;
}

async function usageWithinLimits(name: string, pid: number): Promise<Usage> {
  const [cpu, memory] = await Promise.all([
    cpuSeconds(name, pid, 2),
    peakMegabytes(name, pid, 256),
  ]);
  const usage = { cpuSeconds: cpu.result, megabytes: Math.round(memory.result) };
  if ([cpu, memory].some(isMissed)) {
    throw new Error(`A call of ${name} went past Supabase's limits: ${describe(usage)}.`);
  }
  return usage;
}

const parts = new Parts();
try {
  await bundleFunctions();
  const sockets = await mkdtemp(join(tmpdir(), 'bren-bench-'));
  await parts.add({ stop: () => rm(sockets, { recursive: true }) });
  const { url } = await parts.add(startScratchPostgres({ settings: { fsync: 'on' } }));
  await prepareLikeSupabase(url);
  await applySchemas(url);
  const sql = connect(url);
  await parts.add({ stop: () => sql.end() });
  const anvil = await parts.add(startAnvil());
  const publisherKey = generatePrivateKey();
  await provideToken(anvil.client, sql, DEPLOYER);
  await provideLocalDistributor(anvil.client, sql, privateKeyToAddress(publisherKey));
  const env = {
    SUPABASE_DB_URL: url,
    SUPABASE_SECRET_KEYS: JSON.stringify({ default: SECRET_KEY }),
    BREN_RPC_URL: anvil.url,
    BREN_PUBLISHER_PRIVATE_KEY: publisherKey,
  };

  async function inFreshProcess(name: string, use: (ask: Ask) => Promise<unknown>): Promise<Usage> {
    const socketPath = join(sockets, randomUUID());
    const deno = startDeno({ bundle: bundlePath(name), socketPath, env, log: console.error });
    try {
      await deno.ready;
      await use(async (path, method) => {
        const options = { socketPath, path, method, headers: { apikey: SECRET_KEY } };
        const answer = await new Promise<IncomingMessage>((resolve, reject) =>
          request(options, resolve).on('error', reject).end(),
        );
        if (Number(answer.statusCode) >= 300) throw new Error(`${path}: ${await text(answer)}`);
        return text(answer);
      });
      return await usageWithinLimits(name, deno.pid);
    } finally {
      await deno.stop();
    }
  }

  await sql.unsafe(`
    insert into bren.members select from generate_series(1, ${WALLETS});
    insert into bren.identities (member_id, platform, external_id)
    select id, 'wallet', '0x' || left(encode(sha256(id::text::bytea), 'hex'), 40) from bren.members;
    insert into bren.awards (member_id, source, amount, reason) select id, 'bonus', 1 + id % 500, 'Sample' from bren.members;
    insert into bren.ledger (kind, award_id, receiver_id, amount, day)
    select 'award', id, member_id, amount, bren.today() from bren.awards;
    select bren.appoint_admin('admin@sample.example');
    insert into auth.users (id, email, email_confirmed_at) values (gen_random_uuid(), 'admin@sample.example', now());
    select set_config('request.jwt.claims', jsonb_build_object('sub', id)::text, false) from auth.users;
    select bren.require_admin();
    analyze`);
  report('Members, each with a wallet and points', WALLETS.toLocaleString('en-US'));

  const [overview] = await timed(
    'The admin’s preview',
    () => sql`select claims_overview() -> 'claims' as claims`,
  );
  const { rate, preview } = overview?.claims ?? {};
  await timed(
    'The admin’s call to publish',
    () => sql`select publish_epoch(${preview.asOf}, ${rate}, ${preview.amount})`,
  );

  const runs: Usage[] = [];
  await timed('From there to a root on chain', async () => {
    while ((await sql`select from bren.epochs where status = 'published'`).length === 0) {
      // Only the end of a run makes this '-infinity' again.
      await sql`update bren.distributor set busy_until = '2000-01-01'`;
      const usage = await inFreshProcess('worker', async (ask) => {
        await ask('/worker/claims', 'POST');
        while (
          (await sql`select from bren.distributor where busy_until = '-infinity'`).length === 0
        )
          await sleep(50);
      });
      runs.push(usage);
    }
  });
  const most = (key: keyof Usage): number => Math.max(...runs.map((turn) => turn[key]));
  report(
    `The most that one of ${runs.length} worker calls used`,
    describe({ cpuSeconds: most('cpuSeconds'), megabytes: most('megabytes') }),
  );

  const wallets = await sql`select wallet from bren.leaf_places order by random() limit ${PROOFS}`;
  const times: number[] = [];
  let offer: Offer | undefined;
  await inFreshProcess('api', async (ask) => {
    for (const { wallet } of wallets) {
      const fetchOffer = async (): Promise<void> => {
        offer = JSON.parse(await ask(`/api/v1/claims/${wallet}`));
      };
      times.push(await millisecondsOf(fetchOffer));
    }
  });
  report('A proof from the API, median', `${median(times).toFixed(1)} ms`);
  if (!offer?.transaction) throw new Error('The API offered no claim.');
  const { to, data } = offer.transaction;
  const receipt = await anvil.client.waitForTransactionReceipt({
    hash: await anvil.client.sendTransaction({ to, data }),
  });
  report('The first claim', `${receipt.status}, ${receipt.gasUsed} gas`);

  let file = '';
  const download = await inFreshProcess('api', async (ask) => {
    file = await timed('Downloading the tree', () => ask('/api/v1/epochs/1/tree'));
  });
  report(`Streaming its ${(file.length / 1e6).toFixed(1)} MB`, describe(download));
  const tree = await timed('Checking it with OpenZeppelin’s library', async () =>
    verifyTree(JSON.parse(file)),
  );
  await requireOnChain(connectNode(anvil.url), tree);
  if (tree.leaves.size !== WALLETS) throw new Error(`The tree has ${tree.leaves.size} wallets.`);

  const failed = await timed('The audit', () => failedChecks(url));
  if (failed.length > 0) throw new Error(`The audit finds differences in: ${failed.join(', ')}.`);
} finally {
  await parts.stop();
}
