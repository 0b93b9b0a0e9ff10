import type { Intent } from '../messages/request.ts';

export const SLASH_COMMAND = '/bren';

/** What can follow the command or a mention of the bot, in the order that help shows it. */
export const KEYWORDS: readonly { word: string; description: string; intent: Intent }[] = [
  ...(
    [
      ['allowance', 'What you have left to give'],
      ['points', 'What you have received'],
      ['leaderboard', 'Who has been thanked most'],
      ['values', 'What a tip can be for'],
      ['link', 'Link this account to your wallet or email'],
      ['help', 'How tipping works'],
    ] as const
  ).map(([word, description]) => ({
    word,
    description,
    intent: { kind: 'question', topic: word } as const,
  })),
  {
    word: 'undo',
    description: 'Take back your last tip, within 5 minutes',
    intent: { kind: 'undo' },
  },
];
