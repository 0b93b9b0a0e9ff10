import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Update } from 'grammy/types';
import { onTestFinished } from 'vitest';
import type { Webhook } from '#platforms/telegram/local/post-update.ts';
import { startTelegramStandIn } from '#platforms/telegram/local/stand-in/stand-in.ts';
import { ALLOWED_UPDATES } from '#platforms/telegram/api/allowed-updates.ts';

export const TOKEN = '7000000001:sample-token';
export const PATIENCE = { timeout: 20_000, interval: 10 };

export const alice = { id: 11, is_bot: false, first_name: 'Alice', username: 'alice' };
export const bruno = { id: 12, is_bot: false, first_name: 'Bruno' };
export const alicesChat = { id: alice.id, type: 'private', first_name: 'Alice' } as const;
export const basicGroup = { id: -5, type: 'group', title: 'Basic' } as const;
export const group = { id: -1001, type: 'supergroup', title: 'Sample' } as const;
export const forum = { id: -1002, type: 'supergroup', title: 'Forum', is_forum: true } as const;

/** A stand-in that lasts for one test, with shorthands for both of its sides. */
export async function startTelegram(webhook?: Webhook) {
  const telegram = await startTelegramStandIn({ port: 0, token: TOKEN, webhook });
  onTestFinished(() => telegram.stop());

  async function call(method: string, params: object = {}) {
    const response = await fetch(`${telegram.url}/bot${TOKEN}/${method}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(params),
    });
    return { status: response.status, ...(await response.json()) };
  }

  /** The updates that arrived since the last look. From the first look on, reactions too. */
  async function takeUpdates(): Promise<Update[]> {
    const { result } = await call('getUpdates', { allowed_updates: ALLOWED_UPDATES });
    if (result.length > 0) await call('getUpdates', { offset: result.at(-1).update_id + 1 });
    return result;
  }

  return {
    ...telegram,
    call,
    takeUpdates,
    send: (chat_id: number, params: object = {}) =>
      call('sendMessage', { chat_id, text: 'hello', ...params }),
    aliceSays: (text: string) => telegram.say({ chat: group, from: alice, text }),
  };
}

interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: object;
}

/** A webhook that lasts for one test and records what it is sent. */
export async function startWebhook(
  answer: (update: Update) => Answer | Promise<Answer> = () => ({}),
) {
  const received: { update: Update; secret: unknown }[] = [];
  const server = createServer((request, response) => {
    void json(request).then(async (update) => {
      received.push({
        update: update as Update,
        secret: request.headers['x-telegram-bot-api-secret-token'],
      });
      const { status = 200, headers, body } = await answer(update as Update);
      response.writeHead(status, headers).end(JSON.stringify(body));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/telegram`,
    secret: 'sample-secret',
    received,
    texts: () => received.map(({ update }) => update.message?.text),
  };
}

export function reactTo({ message }: Update, emoji = '👍'): Answer {
  const { chat, message_id } = message!;
  return {
    body: {
      method: 'setMessageReaction',
      chat_id: chat.id,
      message_id,
      reaction: [{ type: 'emoji', emoji }],
    },
  };
}
