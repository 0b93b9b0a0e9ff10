import type { Database } from '#shared/database/client.ts';
import { type Demoted, reportMute } from '../outbox/lost-rights.ts';
import { isPerson } from './people.ts';
import type { Membership, MembershipChange } from './update.ts';

export function isInChat({ status, is_member: isMember }: Membership): boolean {
  return status === 'restricted' ? isMember === true : status !== 'left' && status !== 'kicked';
}

function isMuted(membership: Membership): boolean {
  return isInChat(membership) && membership.can_send_messages === false;
}

/** Acts on a change of the bot's own rights in a group, and says whether it may have queued a notice. */
export async function noteRights(
  database: Database,
  { chat, from, old_chat_member: before, new_chat_member: after }: MembershipChange,
  updateId: number,
): Promise<boolean> {
  if (chat.type === 'private') return false;
  const chatId = String(chat.id);
  // Any change may have taken the right to react, as an admin is exempt from the group's permissions.
  await database.call('note_reactions', 'telegram', chatId, false);

  if (isMuted(after) && !isMuted(before)) {
    await reportMute(database, chatId, isPerson(from) ? from.id : undefined);
    return true;
  }
  if (before.status === 'administrator' && after.status !== 'administrator' && isInChat(after)) {
    const notice: Demoted = { kind: 'demoted' };
    await database.call(
      'queue_chat_notice',
      'telegram',
      chatId,
      `${chatId}:demoted:${updateId}`,
      notice,
    );
    return true;
  }
  return false;
}
