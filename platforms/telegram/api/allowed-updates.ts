/** The updates Bren asks Telegram for. It sends no others. */
export const ALLOWED_UPDATES = [
  'message',
  'my_chat_member',
  'message_reaction',
  'callback_query',
] as const;
