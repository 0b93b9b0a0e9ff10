// A new Supabase project and the services around it, all on loopback. It runs only what is deployed to it.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEther } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { ANVIL_CHAIN_ID, startAnvil } from '#local/chain/anvil.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { type FunctionHost, startFunctionHost } from '#local/functions/host.ts';
import { FUNCTIONS_PREFIX } from '#cli/lib/function-url.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { completeSecrets } from '#local/stack/secrets.ts';
import { startFarcasterStandIn } from '#platforms/farcaster/local/stand-in/stand-in.ts';
import { createDataApi } from '#local/stand-ins/supabase/data-api.ts';
import { functionsRoute } from '#local/stand-ins/supabase/functions-route.ts';
import { startGateway } from '#local/stand-ins/supabase/gateway.ts';
import { Mailbox } from '#local/stand-ins/supabase/mailbox.ts';
import { startPgNet } from '#local/stand-ins/supabase/pg-net.ts';
import { fillVault } from '#local/stand-ins/supabase/vault.ts';
import { startTelegramStandIn } from '#platforms/telegram/local/stand-in/stand-in.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { writeFiles } from '../support/temporary.ts';
import { ACCESS_TOKEN, createManagementApi, profileFor, PROJECT_REF } from './management-api.ts';
import { createProjectOwner } from './project-owner.ts';

export type HostedProject = Awaited<ReturnType<typeof startHostedProject>>;

export async function startHostedProject(parts: Parts) {
  const folder = await mkdtemp(join(tmpdir(), 'bren-hosted-'));
  await parts.add({ stop: () => rm(folder, { recursive: true, force: true }) });
  const secrets = completeSecrets({});
  const keys = {
    jwtSecret: secrets.BREN_JWT_SECRET,
    publishableKey: secrets.BREN_PUBLISHABLE_KEY,
    secretKey: secrets.BREN_SECRET_KEY,
  };
  const log = () => {};

  const database = await createEmptyDatabase();
  await parts.add({ stop: database.drop });
  await prepareLikeSupabase(database.url);
  const dbUrl = await createProjectOwner(database);
  await fillVault(database.sql, {});
  await parts.add(startPgNet(database.url, log));
  const owner = new URL(dbUrl).username;
  await database.sql.unsafe(`
    grant usage on schema vault, net to ${owner};
    grant all on all tables in schema vault, net to ${owner}`);

  const management = createManagementApi(keys);
  const { url: managementUrl } = await parts.add(serveOnLoopback(management.app, 0));
  await writeFiles(folder, { 'profile.yaml': profileFor(managementUrl) });

  const gateway = await parts.add(startGateway(0));
  const apiUrl = gateway.url;
  const siteUrl = `http://127.0.0.1:${await findFreePorts()}`;
  const mailbox = new Mailbox(log);
  const dataApi = await parts.add(
    createDataApi({ dbUrl: database.url, apiUrl, siteUrl, keys, mailbox }),
  );
  gateway.route('/rest/v1', dataApi.listener);
  gateway.route('/auth/v1', dataApi.listener);

  let host: FunctionHost = await startFunctionHost({ functions: [], env: {}, log });
  await parts.add({ stop: () => host.stop() });
  gateway.route(FUNCTIONS_PREFIX, (...exchange) => functionsRoute(host, keys)(...exchange));

  /** Serves the uploads, each alone in a folder, with the secrets that have been set. */
  async function restartFunctions() {
    await host.stop();
    const functions = [];
    for (const [name, { files, metadata }] of management.state.uploads) {
      const home = join(folder, 'uploads', name);
      for (const file of files) await writeFiles(home, { [file.name]: await file.text() });
      const verifyJwt = metadata.verify_jwt ?? true;
      functions.push({ name, bundle: join(home, metadata.entrypoint_path), verifyJwt });
    }
    const env = {
      ...management.state.secrets,
      SUPABASE_URL: apiUrl,
      SUPABASE_DB_URL: dbUrl,
      SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: keys.publishableKey }),
      SUPABASE_SECRET_KEYS: JSON.stringify({ default: keys.secretKey }),
    };
    host = await startFunctionHost({ functions, env, log });
  }

  const { TELEGRAM_BOT_TOKEN, NEYNAR_API_KEY, SIGNER_UUID } = secrets;
  const telegram = await parts.add(startTelegramStandIn({ port: 0, token: TELEGRAM_BOT_TOKEN }));
  const farcaster = await parts.add(
    startFarcasterStandIn({
      port: 0,
      neynarKey: NEYNAR_API_KEY,
      signerUuid: SIGNER_UUID,
      stackKey: secrets.STACK_API_KEY,
      webhook: { url: `${apiUrl}/not-registered`, secret: 'not registered' },
    }),
  );
  const anvil = await parts.add(startAnvil());
  const deployerKey = generatePrivateKey();
  await anvil.client.setBalance({
    address: privateKeyToAddress(deployerKey),
    value: parseEther('1'),
  });

  /** What its operator would put in .env.production. */
  const env = {
    SUPABASE_PROJECT_REF: PROJECT_REF,
    SUPABASE_ACCESS_TOKEN: ACCESS_TOKEN,
    SUPABASE_PROFILE: join(folder, 'profile.yaml'),
    BREN_API_URL: apiUrl,
    BREN_DB_URL: dbUrl,
    BREN_SITE_URL: siteUrl,
    BREN_ADMIN_EMAIL: 'admin@example.com',
    TELEGRAM_BOT_TOKEN,
    TELEGRAM_API_URL: telegram.url,
    NEYNAR_API_KEY,
    SIGNER_UUID,
    NEYNAR_API_URL: farcaster.url,
    FARCASTER_HUB_URL: farcaster.url,
    FARCASTER_HUB_API_KEY: NEYNAR_API_KEY,
    BREN_RPC_URL: anvil.url,
    BREN_CHAIN_ID: String(ANVIL_CHAIN_ID),
    BREN_FAUCET_PRIVATE_KEY: generatePrivateKey(),
    BREN_PUBLISHER_PRIVATE_KEY: generatePrivateKey(),
    BREN_DEPLOYER_PRIVATE_KEY: deployerKey,
  };
  return {
    ...keys,
    ...management,
    folder,
    env,
    apiUrl,
    siteUrl,
    sql: database.sql,
    telegram,
    farcaster,
    chain: anvil.client,
    restartFunctions,
  };
}
