// The sign that a tip counted: a 👍, or a short reply where a chat does not take one.
import type { Api } from 'grammy/web';
import type { ReactionType } from 'grammy/types';
import { isBadRequest } from './attempt.ts';

export const THUMBS_UP: ReactionType[] = [{ type: 'emoji', emoji: '👍' }];

/** Trying is the one test that covers every reason for a refusal, and repeating it changes nothing. */
export async function tryThumbsUp(api: Api, chatId: string, messageId: number): Promise<boolean> {
  try {
    return await api.setMessageReaction(Number(chatId), messageId, THUMBS_UP);
  } catch (error) {
    if (isBadRequest(error)) return false;
    throw error;
  }
}
