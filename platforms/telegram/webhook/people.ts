import type { Person } from '#shared/messages/request.ts';
import { type Addressee, mentionOf } from '#shared/messages/tip-intent.ts';
import type { Settings } from '#shared/settings.ts';
import type { Mention } from '#shared/tips/message.ts';
import type { Message, User } from './update.ts';

/** Accounts that Telegram puts in `from` for anonymous admins, channels and linked-channel posts. */
const PLACEHOLDER_IDS = new Set([1087968824, 136817688, 777000]);
const MAX_HANDLE_LENGTH = 64;

export function isPlaceholder(user: User): boolean {
  return PLACEHOLDER_IDS.has(user.id);
}

export function isPerson(user: User | undefined): user is User {
  return user !== undefined && !user.is_bot && !isPlaceholder(user);
}

export function isOwnName(name: string | undefined, settings: Settings): boolean {
  return name !== undefined && settings.botNames.includes(name.toLowerCase());
}

/** The people among these users, once each. The first sighting of someone wins. */
export function peopleAmong(users: (User | undefined)[]): Person[] {
  const people = new Map<number, Person>();
  for (const user of users.filter(isPerson)) {
    if (people.has(user.id)) continue;
    people.set(user.id, {
      id: String(user.id),
      handle: user.username?.toLowerCase() || null,
      name: [user.first_name, user.last_name].filter(Boolean).join(' ').slice(0, 200),
    });
  }
  return [...people.values()];
}

export function mentionOfUser(user: User | undefined, settings: Settings): Mention<Addressee> {
  if (user === undefined || isPlaceholder(user))
    return mentionOf({ kind: 'refused', code: 'anonymous_recipient' });
  if (!user.is_bot) {
    return mentionOf({ kind: 'account', id: String(user.id) }, user.username?.toLowerCase());
  }
  return isOwnName(user.username, settings)
    ? { kind: 'bot' }
    : mentionOf({ kind: 'refused', code: 'bot_recipient' });
}

export function mentionOfHandle(name: string, settings: Settings): Mention<Addressee> {
  const handle = name.slice(0, MAX_HANDLE_LENGTH).toLowerCase();
  if (isOwnName(handle, settings)) return { kind: 'bot' };
  // Bots' names must end in "bot". A person with such a name can be tipped once they have been seen.
  const refusalIfUnknown = handle.endsWith('bot') ? 'bot_recipient' : undefined;
  return mentionOf({ kind: 'handle', handle, refusalIfUnknown }, handle);
}

/** What the sender chose to reply to, if anything. Its author is undefined when hidden. */
export function repliedTo(message: Message): { author: User | undefined } | undefined {
  if (message.external_reply) return { author: message.external_reply.origin.sender_user };

  const original = message.reply_to_message;
  // Telegram fills this in by itself for every message in a topic or under a channel's post.
  if (!original || original.forum_topic_created || original.is_automatic_forward) return undefined;
  return { author: original.sender_chat ? undefined : original.from };
}
