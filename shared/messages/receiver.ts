import type { Database } from '../database/client.ts';
import type { Settings } from '../settings.ts';
import { type VersionedRequest, recordInBatches } from './batches.ts';
import type { MessageOutcome } from './outcome.ts';
import type { MessageRequest } from './request.ts';

export interface Receipt {
  /** Null when the message asked for nothing. */
  outcome: MessageOutcome | null;
  /** Whether this call put a reply in the outbox. */
  queued: boolean;
  /** The tip's sign is left to the caller, because the chat is known to take a reaction. */
  mayReact?: true;
  /** An earlier delivery of the message got this outcome. */
  repeated?: true;
  /** The ids of the unknown users at whom `stopAtStrangers` stopped the message. */
  strangers?: string[];
  /** As stored, when this call decided the outcome. */
  chatTitle?: string | null;
}

/** With the settings that the message was read by. */
export type Recorded<Answer = Receipt> = Answer & { settings: Settings };

export type Receiver<Request = MessageRequest, Answer = Receipt> = <Read extends Request>(
  read: (settings: Settings) => Read,
) => Promise<Recorded<Answer> & { request: Read }>;

export type Stale = { newSettings: Settings };

/** The parts of an intent that come back in its outcome, or that only casts use. */
export type IntentKeys = 'options' | 'isCommand' | 'unprompted';

declare global {
  interface CallShapes {
    receive_message: { request: MessageRequest; result: Receipt | Stale; passesAlong: IntentKeys };
    receive_messages: {
      messages: VersionedRequest[];
      result: (Receipt | Stale)[] | null;
      passesAlong: IntentKeys;
    };
  }
}

/**
 * Reading a message needs the settings, so they are cached. Postgres turns away a request made with
 * stale ones, and the message is read again.
 */
export function withSettings<Request, Answer extends object>(
  database: Database,
  record: (versioned: VersionedRequest<Request>) => Promise<Answer | Stale>,
): Receiver<Request, Answer> {
  let settings: Settings | undefined;
  return async (read) => {
    for (;;) {
      const used = (settings ??= await database.call('settings_json'));
      const request = read(used);
      const answer = await record([request, used.version]);
      if (!('newSettings' in answer)) return { ...answer, settings: used, request };
      settings = answer.newSettings;
    }
  };
}

/** Records a chat's messages, with at most one call for each. */
export function createReceiver(database: Database): Receiver {
  return withSettings(database, recordInBatches(database));
}
