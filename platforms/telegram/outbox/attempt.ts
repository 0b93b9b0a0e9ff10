import { GrammyError } from 'grammy/web';
import type { Attempt } from '#shared/outbox/types.ts';

export function isBadRequest(error: unknown, reason = /^/): error is GrammyError {
  return error instanceof GrammyError && error.error_code === 400 && reason.test(error.description);
}

/** Sorts Telegram's refusals. Any other error leaves the outcome unknown, and is thrown on. */
export function attemptAfter(error: unknown): Attempt {
  if (!(error instanceof GrammyError)) throw error;

  const { migrate_to_chat_id: newChatId, retry_after: retryAfterSeconds = 5 } = error.parameters;
  const reason = `${error.error_code} ${error.description}`;
  if (newChatId !== undefined) return { kind: 'moved', lane: String(newChatId) };
  if (error.error_code === 429) return { kind: 'throttled', retryAfterSeconds, error: reason };
  if (error.error_code === 403) return { kind: 'unreachable', error: reason };
  return { kind: error.error_code >= 500 ? 'failed' : 'rejected', error: reason };
}
