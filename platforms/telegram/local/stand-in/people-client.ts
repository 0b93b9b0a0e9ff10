import type { Message } from 'grammy/types';
import type { TranscriptMessage } from './chat-room.ts';
import type { Saying } from './people.ts';

export interface PeopleClient {
  say(saying: Saying): Promise<Message>;
  transcript(chatId: number): Promise<TranscriptMessage[]>;
}

/** Talks to a Telegram stand-in that runs in another process. */
export function createPeopleClient(standInUrl: string): PeopleClient {
  async function request<Answer>(path: string, init?: RequestInit): Promise<Answer> {
    const response = await fetch(`${standInUrl}/people/${path}`, init).catch((cause: unknown) => {
      throw new Error(`The Telegram stand-in at ${standInUrl} is not answering.`, { cause });
    });
    if (response.ok) return (await response.json()) as Answer;
    const body = (await response.json().catch(() => ({}))) as { error?: { message: string } };
    throw new Error(body.error?.message ?? `The Telegram stand-in answered ${response.status}.`);
  }

  return {
    say: (saying) =>
      request('say', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(saying),
      }),
    transcript: (chatId) => request(`chats/${chatId}`),
  };
}
