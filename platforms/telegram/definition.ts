import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { chatUrl } from './api/chat-url.ts';
import { REACTIONS } from './api/reaction-emoji.ts';

/** `t.me/<bot>?start=<this>` opens a private chat and asks for the account's link. */
export const LINK_START_PARAMETER = 'link';

export const definition = {
  name: 'telegram',
  label: 'Telegram',
  position: 1,
  icon: 'M21 4 3 11l6 3 9 6 3-16ZM9 14l7-5.5M9 14l1 5 3-2.3',
  variables: [
    'TELEGRAM_API_URL',
    'TELEGRAM_BOT_TOKEN',
    'TELEGRAM_LINK_URL',
    'TELEGRAM_WEBHOOK_SECRET',
  ],
  linkVariable: 'TELEGRAM_LINK_URL',
  signatureHeaders: ['x-telegram-bot-api-secret-token'],
  automaticTier: 'TELEGRAM',
  accountId: { pattern: /^[1-9][0-9]{0,15}$/, example: '42', isPublic: false },
  hasPrivateMessages: true,
  needsMention: true,
  listHeadings: {
    id: ['telegramid', 'tgid', 'idtg', 'telegramuserid'],
    username: ['telegram', 'telegramusername', 'tgusername'],
    aliases: ['tg'],
  },
  linking: {
    kind: 'private_chat',
    url: (env, botName) => chatUrl(env, botName, LINK_START_PARAMETER),
  },
  commands: {
    prefix: '/',
    shownAs: { allowance: 'checkallowance', points: 'checkpoints', link: 'connectwallet' },
  },
  reactions: { kind: 'listed', emoji: REACTIONS, examples: '👍 ❤️ 🔥 🎉 👏 🙏 🏆 💯' },
} satisfies PlatformDefinition;
