import type { Database } from '../database/client.ts';
import type { Settings } from '../settings.ts';
import type { Outcome } from './outcome.ts';
import type { MessageRequest } from './request.ts';

export interface Receipt {
  /** Null when the message asked for nothing. */
  outcome: Outcome | null;
  /** Whether this call put a reply in the outbox. */
  queued: boolean;
  /** An earlier delivery of the message got this outcome. */
  repeated?: true;
  /** The people whom `stopAtStrangers` stopped at. */
  strangers?: string[];
  /** As stored, when this call decided the outcome. */
  chatTitle?: string | null;
}

/** With the settings that the message was read by. */
export type Recorded<Answer = Receipt> = Answer & { settings: Settings };

export type Receiver<Request = MessageRequest, Answer = Receipt> = (
  read: (settings: Settings) => Request,
) => Promise<Recorded<Answer>>;

/**
 * Records messages with one call each. Reading a message needs the settings, so they are cached;
 * Postgres turns away a reading made with stale ones, and the message is read again. A platform
 * with steps of its own names a function that wraps `bren.receive_message`.
 */
export function createReceiver<
  Request extends object = MessageRequest,
  Answer extends object = Receipt,
>(database: Database, functionName = 'receive_message'): Receiver<Request, Answer> {
  let settings: Settings | undefined;
  return async (read) => {
    settings ??= await database.call<Settings>('settings_json');
    for (;;) {
      const answer: Answer | { newSettings: Settings } = await database.callInOneTrip(
        functionName,
        read(settings),
        settings.version,
      );
      if (!('newSettings' in answer)) return { ...answer, settings };
      settings = answer.newSettings;
    }
  };
}
