import type { Sql } from 'postgres';
import { createNeynar } from '../api/neynar.ts';
import { CliError } from '#cli/lib/errors.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import { castFilterFor, hasFilter, NeynarAccount, secretOf } from './neynar.ts';
import { questionScreenProblem } from './question-screen.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import type { Setup } from '#cli/operator/setup-part.ts';

export async function readBotSettings(sql: Sql): Promise<{ symbol: string; botFid: number }> {
  const [{ symbol, bot_fid }] = await sql<[{ symbol: string; bot_fid: string }]>`
    select symbol, bot_fid from bren.settings`;
  return { symbol, botFid: Number(bot_fid) };
}

export async function setUp(setup: Setup): Promise<void> {
  const { env, sql } = setup;
  const neynar = new NeynarAccount(env);
  const fid = await neynar.botFid();
  const { symbol, botFid } = await readBotSettings(sql);
  if (fid !== botFid) {
    await setup.change(`Answer as fid ${fid}, the signer’s account`, async () => {
      await sql`update bren.settings set bot_fid = ${fid} where only_row`;
    });
  }
  // Changing the fid clears the stored name, so the name is set second.
  const name = (await createNeynar(env).users([String(fid)]))[0]?.handle;
  if (
    name &&
    (await sql`select from bren.settings where bot_farcaster_name = ${name}`).count === 0
  ) {
    await setup.change(`Answer to @${name} on Farcaster`, async () => {
      await sql`update bren.settings set bot_farcaster_name = ${name} where only_row`;
    });
  }

  const url = functionUrl(setup.apiUrl, 'farcaster');
  const filter = castFilterFor(symbol, fid);
  const found = await neynar.webhookAt(url);
  let webhook = found;
  if (found && hasFilter(found, filter)) setup.say(`Casts already go to ${url}`);
  else {
    webhook = await setup.change(`Send casts with "${symbol}" or the bot’s name to ${url}`, () =>
      neynar.save(url, filter, found?.webhook_id),
    );
  }
  if (found && !found.active) {
    await setup.change('Turn the webhook back on', () => neynar.activate(found.webhook_id));
  }

  const problem = await questionScreenProblem(setup);
  if (problem) {
    setup.say(`Buttons are not set up, because ${problem}. Host the site, and run this again.`);
  } else {
    await setup.change('Ask about doubtful tips with buttons', () =>
      turnOnButtons(setup.dbUrl, 'farcaster'),
    );
  }

  const secret = webhook && secretOf(webhook);
  await setup.change('Give the functions the webhook’s secret', async () => {
    if (secret) await setup.setSecrets({ NEYNAR_WEBHOOK_SECRET: secret });
  });
  if (secret && (env.NEYNAR_WEBHOOK_SECRET ?? secret) !== secret) {
    throw new CliError(
      'Remove NEYNAR_WEBHOOK_SECRET from the settings, or the next deploy will replace the right secret with it.',
    );
  }
}
