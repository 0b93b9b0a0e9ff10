// Builds updates as Telegram sends them, and posts them to the real function.
import type { Chat, InlineKeyboardButton, Message, User } from 'grammy/types';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { formatText } from '#platforms/telegram/local/stand-in/format-text.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { type Bren, type BrenOptions, startBren } from '../support/index.ts';

export const BOT = { id: 7000000001, is_bot: true, first_name: 'Bren', username: 'brenisbot' };

let lastId = 1000;
const nextId = () => ++lastId;

/** Somebody new. The id needs more than 32 bits, as real ones can. */
export function newUser(overrides: Partial<User> = {}): User {
  const id = nextId();
  return {
    id: 5_000_000_000 + id,
    is_bot: false,
    first_name: `Sample ${id}`,
    username: `user${id}`,
    ...overrides,
  };
}

export const newGroup = (overrides: object = {}) =>
  ({
    id: -1001000000000 - nextId(),
    type: 'supergroup',
    title: 'Sample group',
    ...overrides,
  }) as Chat;

export const privateChat = ({ id, first_name }: User): Chat => ({
  id,
  type: 'private',
  first_name,
});

export function message(chat: Chat, from: User, typed: string, extra: object = {}) {
  return {
    message_id: nextId(),
    date: Math.floor(Date.now() / 1000),
    chat,
    from,
    ...formatText(typed),
    ...extra,
  };
}

export const update = (content: object) => ({ update_id: nextId(), ...content });

export class Bot {
  bren!: Bren;

  postRaw(
    body: BodyInit,
    headers: Record<string, string> = {
      'x-telegram-bot-api-secret-token': this.bren.webhookSecret,
    },
  ) {
    return fetch(`${this.bren.apiUrl}/functions/v1/telegram`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
    });
  }

  /** Posts an update, and gives the Bot API call that rode in the answer, or {}. */
  async post(content: object) {
    const response = await this.postRaw(JSON.stringify(update(content)));
    const answer = await response.json();
    expect({ status: response.status, answer }).toMatchObject({ status: 200 });
    return answer;
  }

  say(...parts: Parameters<typeof message>) {
    return this.post({ message: message(...parts) });
  }

  /** A fresh group with a sender and a recipient who have both spoken in it. */
  async scene(chatOverrides?: object) {
    const [chat, sender, recipient] = [newGroup(chatOverrides), newUser(), newUser()];
    await Promise.all([this.say(chat, sender, 'Hello'), this.say(chat, recipient, 'Hello')]);
    return { chat, sender, recipient, tip: `@brenisbot 50 $bren @${recipient.username}` };
  }

  async balance({ id }: { id: number }) {
    const response = await fetch(`${this.bren.apiUrl}/functions/v1/api/v1/members/telegram/${id}`, {
      headers: { apikey: this.bren.secretKey },
    });
    return response.json();
  }

  points = async (user: User): Promise<number> => (await this.balance(user)).points;
  remaining = async (user: User): Promise<number> => (await this.balance(user)).allowance.remaining;

  /** The sendMessage calls that Telegram accepted for a chat. */
  sent(chat: { id: number }) {
    return this.bren.telegram.calls
      .filter((call) => call.method === 'sendMessage' && call.status === 200)
      .map((call) => call.params as Record<string, unknown> & { text: string })
      .filter((params) => params.chat_id === chat.id);
  }

  /** The latest message with buttons in a chat. */
  question(chat: { id: number }) {
    return this.bren.telegram
      .transcript(chat.id)
      .findLast(({ reply_markup }) => reply_markup) as Message & {
      reply_markup: { inline_keyboard: InlineKeyboardButton.CallbackButton[][] };
    };
  }

  /** One of the bot's messages, as it is now. */
  shown(chat: { id: number }, messageId: number) {
    return this.bren.telegram
      .transcript(chat.id)
      .find(({ message_id }) => message_id === messageId)!;
  }

  /** The reactions that Telegram accepted for a chat, apart from those in a webhook's answer to `post`. */
  thumbs(chat: { id: number }) {
    return this.bren.telegram.calls.filter(
      ({ method, status, params }) =>
        method === 'setMessageReaction' && status === 200 && params.chat_id === chat.id,
    );
  }

  outbox(chat: { id: number }) {
    return this.bren
      .sql`select status, attempts, last_error from bren.outbox where lane = ${String(chat.id)} order by id`;
  }

  /** Every reply in a chat, once nothing more is waiting to be sent there. */
  async replies(chat: { id: number }) {
    await expect
      .poll(async () => (await this.outbox(chat)).filter(({ status }) => status === 'pending'))
      .toEqual([]);
    return this.sent(chat).map(({ text }) => text);
  }

  async stop() {
    try {
      await expectCleanAudit(this.bren.sql);
    } finally {
      await this.bren.stop();
    }
  }
}

/** One stack for a file's tests, which must pass the audit at the end. */
export function sharedBot() {
  const bot = new Bot();
  beforeAll(async () => void (bot.bren = await startBren()));
  afterAll(() => bot.stop());
  return bot;
}

export async function ownBot(options?: BrenOptions) {
  const bot = Object.assign(new Bot(), { bren: await startBren(options) });
  onTestFinished(() => bot.stop());
  return bot;
}
