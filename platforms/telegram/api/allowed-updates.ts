/** The updates Bren asks Telegram for. Reactions never arrive unless they are named. */
export const ALLOWED_UPDATES = ['message', 'my_chat_member', 'message_reaction'] as const;
