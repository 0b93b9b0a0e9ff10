import { functionUrl } from '#cli/lib/function-url.ts';
import { readBotSettings } from './setup.ts';
import { castFilterFor, hasFilter, NeynarAccount, secretOf } from './neynar.ts';
import { questionScreenProblem } from './question-screen.ts';
import { hasButtons } from '#cli/operator/buttons.ts';
import { type Check, found } from '#cli/operator/check.ts';
import { askFunctions } from '#cli/operator/ask-functions.ts';

export const doctor: Check = async (installation) => {
  const { env, sql, isLocal } = installation;
  const setup = isLocal
    ? 'Change it in the dashboard’s settings.'
    : 'Run `npx bren setup farcaster`.';
  const neynar = new NeynarAccount(env);
  const { symbol, botFid } = await readBotSettings(sql);
  const fid = await neynar.botFid();
  const findings = found([
    fid !== botFid,
    `The signer is fid ${fid}, not the bot’s ${botFid}.`,
    setup,
  ]);
  if (isLocal) return findings;

  const webhook = await neynar.webhookAt(functionUrl(installation.apiUrl, 'farcaster'));
  if (!webhook) return [...findings, { problem: 'Neynar has no webhook for Bren.', remedy: setup }];
  const { compare } = await askFunctions(installation);
  const secret = await compare('NEYNAR_WEBHOOK_SECRET', secretOf(webhook));
  const screenProblem = await questionScreenProblem(installation);
  return findings.concat(
    found(
      [!webhook.active, 'Neynar’s webhook is turned off.', setup],
      [
        !hasFilter(webhook, castFilterFor(symbol, fid)),
        `Neynar’s webhook does not look for "${symbol}" and the bot.`,
        setup,
      ],
      [secret !== 'same', 'The functions do not have the webhook’s secret.', setup],
      [
        screenProblem,
        `Clients cannot load a question’s buttons: ${screenProblem}.`,
        'Host the site at that address, and run `npx bren deploy` if its log blames the functions.',
      ],
      [
        !(await hasButtons(sql, 'farcaster')),
        'Buttons are not set up, so the bot asks about a doubtful tip in words.',
        setup,
      ],
    ),
  );
};
