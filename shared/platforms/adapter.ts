// What a platform's deployed code implements. It holds no rule about value: its webhook turns a
// payload into a request, and its outbox turns an outcome into a reply.
import type { Database } from '../database/client.ts';
import type { Environment } from '../lib/environment.ts';
import type { PressReceipt } from '../messages/press.ts';
import type { Receiver, Recorded } from '../messages/receiver.ts';
import type { OutboxHandler } from '../outbox/types.ts';
import type { PlatformDefinition } from './definition.ts';

/** What `outbox.ts` exports as `outbox`: a handler for each service whose rows it sends. */
export type Outbox = (database: Database, env: Environment) => OutboxHandler[];

/** A request to the webhook, which nobody has vouched for yet. */
export interface Delivery {
  header(name: string): string | undefined;
  /** The body as it was sent. One that is too large ends the request with a 413. */
  bytes(): Promise<Uint8Array>;
}

/** What every webhook is given. */
export interface WebhookServices {
  database: Database;
  env: Environment;
  /** Records a message, and sends whatever replies that queues after the answer. */
  receive: Receiver;
  /** Settles a question, and sends whatever that queues after the answer. `data` is the button's, unchecked. */
  press: (accountId: string, data: string) => Promise<Recorded<PressReceipt>>;
  /** Sends what the outbox holds in one lane, or in all. The answer does not wait for it. */
  sendReplies: (lane?: string) => void;
}

export interface Webhook {
  /**
   * Throws a 401 unless the platform sent this. False is for a probe that the platform does not
   * sign: it gets an empty 200, and is read no further.
   */
  verify(delivery: Delivery): boolean | Promise<boolean>;
  /**
   * Handles any verified delivery: a message, a command, a press of a button or a ping. Resolves
   * after the commit, with the JSON to answer, or null for no body.
   */
  answer(body: string, delivery: Delivery): Promise<object | null>;
  /** Work that cron starts at `POST /<platform>/<name>`. Each gives undefined if it is not set up. */
  jobs?: Record<string, () => Promise<void> | undefined>;
}

/** What `webhook.ts` exports as `adapter`, for `createWebhookApp`. */
export interface Adapter {
  definition: PlatformDefinition;
  /** The handlers whose rows the webhook tries itself, right after answering. */
  outbox: Outbox;
  webhook(services: WebhookServices): Webhook;
}
