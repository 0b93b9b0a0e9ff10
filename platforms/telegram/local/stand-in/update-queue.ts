import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  CallbackQuery,
  ChatMemberUpdated,
  Message,
  MessageReactionUpdated,
  Update,
  WebhookInfo,
} from 'grammy/types';
import { isLoopback } from '#cli/lib/loopback.ts';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { unixTime } from './chat-room.ts';
import { backOffSeconds, postUpdate, type MethodCall, type Webhook } from '../post-update.ts';
import { Refusal } from './refusal.ts';

const EXPIRY_SECONDS = 24 * 60 * 60;
const PRESS_EXPIRY_SECONDS = 150;

interface Payloads {
  message: Message;
  my_chat_member: ChatMemberUpdated;
  message_reaction: MessageReactionUpdated;
  callback_query: CallbackQuery;
}

/** The updates of one kind in one chat, or one person's presses, which go to the webhook one at a time. */
interface Lane {
  failures: number;
  /** Who is waiting for an update's first delivery, by update id. */
  waiting: Map<number, () => void>;
}

/** Updates that the bot has not yet accepted, pushed to its webhook or held for getUpdates. */
export class UpdateQueue {
  allowedUpdates: readonly string[] = [];
  readonly #pending = new BoundedMap<number, { update: Update; lane: string; expiresAt: number }>(
    10_000,
  );
  readonly #execute: (call: MethodCall) => Promise<unknown>;
  #nextId = randomInt(1e8, 1e9);
  #webhook?: Webhook;
  #lanes = new Map<string, Lane>();
  #deliveries = new AbortController();
  #lastError?: Pick<WebhookInfo, 'last_error_date' | 'last_error_message'>;
  #longPoll?: AbortController;

  constructor(execute: (call: MethodCall) => Promise<unknown>) {
    this.#execute = execute;
  }

  /** Resolves after the first delivery, or as soon as it is clear that the update has to wait. */
  async push<Kind extends keyof Payloads>(kind: Kind, payload: Payloads[Kind]): Promise<void> {
    const allowed = this.allowedUpdates;
    if (allowed.length > 0 ? !allowed.includes(kind) : kind === 'message_reaction') return;
    const update: Update = { update_id: this.#nextId++, [kind]: structuredClone(payload) };
    const event: Payloads[keyof Payloads] = payload;
    const [name, expiresAt] =
      'chat' in event
        ? [`${kind} ${event.chat.id}`, event.date + EXPIRY_SECONDS]
        : [`${kind} ${event.from.id}`, unixTime() + PRESS_EXPIRY_SECONDS];
    this.#pending.set(update.update_id, { update, lane: name, expiresAt });
    this.#longPoll?.abort();
    const lane = this.#openLane(name);
    if (lane?.failures === 0)
      await new Promise<void>((done) => lane.waiting.set(update.update_id, done));
  }

  setWebhook(webhook: Webhook | undefined, dropPending = false): void {
    this.#deliveries.abort();
    this.#deliveries = new AbortController();
    this.#lanes = new Map();
    this.#webhook = webhook;
    this.#lastError = undefined;
    if (dropPending) this.#pending.clear();
    if (webhook) this.#longPoll?.abort(conflict('terminated by setWebhook request'));
    for (const { lane } of this.#pending.values()) this.#openLane(lane);
  }

  info(): WebhookInfo {
    const allowed = this.allowedUpdates as WebhookInfo['allowed_updates'];
    return {
      url: this.#webhook?.url ?? '',
      has_custom_certificate: false,
      pending_update_count: this.#pending.size,
      ...(allowed?.length ? { allowed_updates: allowed } : {}),
      ...this.#lastError,
    };
  }

  async poll(request: {
    offset: number;
    limit: number;
    timeout: number;
    allowed_updates?: string[];
  }): Promise<Update[]> {
    const { offset, limit, timeout } = request;
    if (this.#webhook) {
      throw conflict(
        "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
      );
    }
    this.allowedUpdates = request.allowed_updates ?? this.allowedUpdates;
    this.#longPoll?.abort(conflict('terminated by other getUpdates request'));
    const ids = [...this.#pending.keys()];
    const confirmed = offset < 0 ? ids.slice(0, offset) : ids.filter((id) => id < offset);
    for (const id of confirmed) this.#pending.delete(id);
    if (this.#pending.size === 0 && timeout > 0) {
      const { signal } = (this.#longPoll = new AbortController());
      await pause(timeout, signal);
      if (signal.reason instanceof Refusal) throw signal.reason;
    }
    return Array.from(this.#pending.values(), ({ update }) => update).slice(0, limit);
  }

  stop(): void {
    this.setWebhook(undefined, true);
    this.#longPoll?.abort();
  }

  #openLane(name: string): Lane | undefined {
    if (this.#webhook && !isLoopback(this.#webhook.url)) {
      this.#noteError('The stand-in delivers only to this machine');
    } else if (this.#webhook && !this.#lanes.has(name)) {
      const lane = { failures: 0, waiting: new Map() };
      this.#lanes.set(name, lane);
      void this.#drain(name, lane, this.#webhook, this.#deliveries.signal);
    }
    return this.#lanes.get(name);
  }

  async #drain(name: string, lane: Lane, webhook: Webhook, signal: AbortSignal): Promise<void> {
    for (let update; !signal.aborted && (update = this.#firstIn(name));) {
      const posted = await postUpdate(webhook, update, signal);
      if (signal.aborted) break;
      if (posted.accepted) {
        lane.failures = 0;
        this.#pending.delete(update.update_id);
        if (posted.call) await this.#execute(posted.call);
        lane.waiting.get(update.update_id)?.();
        lane.waiting.delete(update.update_id);
      } else {
        lane.failures++;
        this.#noteError(posted.reason);
        releaseAll(lane);
        await pause(posted.retryAfter ?? backOffSeconds(lane.failures), signal);
      }
    }
    releaseAll(lane);
    if (!signal.aborted) this.#lanes.delete(name);
  }

  #firstIn(name: string): Update | undefined {
    for (const [id, { update, lane, expiresAt }] of this.#pending) {
      if (expiresAt < unixTime()) this.#pending.delete(id);
      else if (lane === name) return update;
    }
    return undefined;
  }

  #noteError(message: string): void {
    this.#lastError = { last_error_date: unixTime(), last_error_message: message };
  }
}

function releaseAll({ waiting }: Lane): void {
  for (const release of waiting.values()) release();
  waiting.clear();
}

function conflict(reason: string): Refusal {
  return new Refusal(409, `Conflict: ${reason}`);
}

async function pause(seconds: number, signal: AbortSignal): Promise<void> {
  await sleep(seconds * 1000, undefined, { signal }).catch(() => undefined);
}
