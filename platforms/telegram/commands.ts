/** The bot's menu, in the order that /help shows it. */
export const COMMANDS = [
  { command: 'tip', description: 'Tip someone: /tip 10 @name' },
  { command: 'balance', description: 'What you have received, and have left to give' },
  { command: 'checkallowance', description: 'What you have left to give' },
  { command: 'checkpoints', description: 'What you have received' },
  { command: 'leaderboard', description: 'Who has been thanked most' },
  { command: 'values', description: 'What a tip can be for' },
  { command: 'undo', description: 'Take back your last tip, within 5 minutes' },
  { command: 'connectwallet', description: 'Link this account to your wallet or email' },
  { command: 'help', description: 'How tipping works' },
] as const;

/** `t.me/<bot>?start=<this>` opens a private chat and asks for the account's link. */
export const LINK_START_PARAMETER = 'link';

export function privateLinkRequestUrl(botName: string): string {
  return `https://t.me/${botName}?start=${LINK_START_PARAMETER}`;
}
