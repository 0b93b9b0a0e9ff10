import type { Benchmark } from '#local/platform/local-platform.ts';

type Secret = 'TELEGRAM_WEBHOOK_SECRET';

/** The benchmarks' community is in this group. Its member n is Telegram user n, named `member<n>`. */
export const GROUP = { id: -1001000000001, type: 'supergroup', title: 'Sample group' } as const;

/** Between two of the first `members` members. Half carry a value, and `hotShare` of them go to member 1. */
export function tipAmong(
  secrets: Record<Secret, string>,
  id: number,
  members = 1000,
  hotShare = 0,
): ReturnType<Benchmark<Secret>['tip']> {
  const sender = 2 + Math.floor(Math.random() * (members - 1));
  const anyOther = 1 + ((sender + Math.floor(Math.random() * (members - 1))) % members);
  const name = `@member${Math.random() < hotShare ? 1 : anyOther}`;
  const opening = '@brenisbot 1 $bren ';
  const message = {
    message_id: id,
    from: {
      id: sender,
      is_bot: false,
      first_name: `Member ${sender}`,
      username: `member${sender}`,
    },
    chat: GROUP,
    date: Math.floor(Date.now() / 1000),
    text: `${opening}${name} thank you${id % 2 ? ' #teamwork' : ''}`,
    entities: [
      { type: 'mention', offset: 0, length: '@brenisbot'.length },
      { type: 'mention', offset: opening.length, length: name.length },
    ],
  };
  return {
    headers: { 'x-telegram-bot-api-secret-token': secrets.TELEGRAM_WEBHOOK_SECRET },
    body: JSON.stringify({ update_id: id, message }),
    expect: 'setMessageReaction',
  };
}

export const benchmark: Benchmark<Secret> = { tip: tipAmong };
