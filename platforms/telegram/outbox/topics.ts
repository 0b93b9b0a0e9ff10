import type { Database } from '#shared/database/client.ts';
import { isBadRequest } from './attempt.ts';

/** Telegram's own id for General, which the Bot API wants left out. */
export const GENERAL_TOPIC_ID = 1;

const SHUT = /TOPIC_CLOSED|TOPIC_DELETED|message thread not found/;

/**
 * Sends in a message's own topic, or else in General, or else in one where people have spoken. With
 * none open it throws General's TOPIC_CLOSED, by which `bren.retry_in_open_topics` knows the row.
 */
export async function sendInOpenTopic(
  database: Database,
  chatId: string,
  ownTopicId: number | undefined,
  send: (topicId: number | undefined) => Promise<unknown>,
): Promise<void> {
  const refusalIn = (topicId: number | undefined): Promise<Error | undefined> =>
    send(topicId === GENERAL_TOPIC_ID ? undefined : topicId).then(
      () => undefined,
      (error: unknown) => {
        if (isBadRequest(error, SHUT)) return error;
        throw error;
      },
    );

  if (ownTopicId !== undefined && !(await refusalIn(ownTopicId))) return;
  const refusal = await refusalIn(GENERAL_TOPIC_ID);
  if (!refusal) return;

  const openTopicId = await database.call('open_topic', 'telegram', chatId);
  if (openTopicId !== null) {
    if (!(await refusalIn(openTopicId))) return;
    await database.call('forget_topic', 'telegram', chatId, openTopicId);
  }
  throw refusal;
}
