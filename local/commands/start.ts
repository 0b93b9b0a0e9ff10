import { once } from 'node:events';
import { join } from 'node:path';
import { Command } from 'commander';
import { CliError } from '#cli/lib/errors.ts';
import { Parts } from '#cli/lib/parts.ts';
import { readEnv } from '#cli/lib/env.ts';
import { startStack, type Stack } from '../stack/stack.ts';

export const start = new Command('start')
  .description('run Bren on this machine until Ctrl-C')
  .action(() => runUntilStopped((parts) => startStack(parts, readEnv(), console.log)));

export async function runUntilStopped(begin: (parts: Parts) => Promise<Stack>): Promise<void> {
  const stopping = new AbortController();
  // The handlers stay, because Ctrl-C arrives twice: from the terminal, and passed on by npm.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stopping.abort());
  // A closed terminal or pipe must not cut the shutdown short.
  process.stdout.on('error', () => {});
  const asked = once(stopping.signal, 'abort');

  const parts = new Parts(stopping.signal);
  try {
    const stack = await begin(parts);
    console.log(banner(stack));
    await Promise.race([asked, stack.failed.then((cause) => Promise.reject(new CliError(cause)))]);
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    await parts.stop();
  }
  console.log('Bren has stopped.');
  // A first call to Telegram may still be waiting for its time limit.
  process.exit();
}

function banner({ home, status }: Stack): string {
  const database = new URL(status.dbUrl);
  database.password = '';
  return [
    '',
    'Bren is running. Ctrl-C stops it.',
    '',
    `  Try it    ${status.siteUrl}/playground`,
    `  Site      ${status.siteUrl}`,
    `  API       ${status.apiUrl}`,
    `  Database  ${database.href}`,
    ...(status.rpcUrl ? [`  Chain     ${status.rpcUrl} (anvil)`] : []),
    ...(status.telegramUrl ? [`  Telegram  ${status.telegramUrl} (a stand-in)`] : []),
    `  Keys      ${join(home, 'status.json')}`,
    ...(status.telegramUrl
      ? ['', 'Send a first tip from another terminal:', '', `  ${tipCommand(home)}`]
      : []),
    '',
  ].join('\n');
}

/** Another terminal does not have this one's BREN_HOME. */
function tipCommand(home: string): string {
  const quoted = `'${home.replaceAll("'", String.raw`'\''`)}'`;
  return `${process.env.BREN_HOME ? `BREN_HOME=${quoted} ` : ''}npx bren tip`;
}
