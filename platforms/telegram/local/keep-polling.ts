import { messageOf } from '#cli/lib/errors.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { adoptBotName } from '../operator/bot-name.ts';
import type { Part } from '#cli/lib/parts.ts';
import { startTelegramPoller, type PollerOptions, type TelegramPoller } from './poller.ts';

const RETRY_MS = 15_000;

/** Connects to Telegram in the background and keeps trying, so the rest works without it. */
export function pollTelegram(dbUrl: string, options: PollerOptions): Part {
  const log = (line: string): void => options.log(`[telegram] ${line}`);
  let poller: TelegramPoller | undefined;
  let retry: NodeJS.Timeout | undefined;
  let lastProblem: string | undefined;
  let stopped = false;

  async function connect(): Promise<void> {
    poller ??= await startTelegramPoller({ ...options, log });
    if (stopped) return poller.stop();
    await adoptBotName(dbUrl, poller.username);
    await turnOnButtons(dbUrl, 'telegram');
    log(
      `Polling as @${poller.username}. Add it to a group, and say: @${poller.username} 50 $bren @name`,
    );
  }

  function keepTrying(): void {
    connect().catch((error: unknown) => {
      if (stopped) return;
      const problem = messageOf(error);
      if (problem !== lastProblem) log(`${problem}\nTrying again every ${RETRY_MS / 1000} s.`);
      lastProblem = problem;
      retry = setTimeout(keepTrying, RETRY_MS);
    });
  }

  keepTrying();
  return {
    async stop() {
      stopped = true;
      clearTimeout(retry);
      await poller?.stop();
    },
  };
}
