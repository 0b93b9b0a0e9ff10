import { once } from 'node:events';
import { join } from 'node:path';
import { Command } from 'commander';
import { CHAT_PLATFORMS, PLATFORM_LABELS } from '#shared/platform-names.generated.ts';
import { CliError } from '#cli/lib/errors.ts';
import { Parts } from '#cli/lib/parts.ts';
import { readEnv } from '#cli/lib/env.ts';
import { startStack, type Stack } from '../stack/stack.ts';
import { firstTipHint } from './tip.ts';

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
  // A first call to a real platform may still be waiting for its time limit.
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
    ...CHAT_PLATFORMS.flatMap((name) => {
      const url = status[`${name}Url`];
      return url ? [`  ${PLATFORM_LABELS[name].padEnd(9)} ${url} (a stand-in)`] : [];
    }),
    `  Keys      ${join(home, 'status.json')}`,
    ...firstTipHint(home, status),
    '',
  ].join('\n');
}
