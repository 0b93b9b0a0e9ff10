import type { ChatMember, ChatPermissions } from 'grammy/types';
import { BOT_USER } from './bot-user.ts';
import type { ChatRoom } from './chat-room.ts';

/** The permissions that a group can withhold and that the bot has a use for. */
export type Right = 'can_send_messages' | 'can_react_to_messages';

/** An admin is bound neither by the group's permissions nor by restrictions. */
export function botMay(room: ChatRoom, right: Right): boolean {
  if (room.botIsAdmin || room.chat.type === 'private') return true;
  return !room.withheldFromBot.includes(right) && !room.withheldFromAll.includes(right);
}

export function permissionsWithout(withheld: readonly Right[]): Required<ChatPermissions> {
  const maySend = !withheld.includes('can_send_messages');
  return {
    can_send_messages: maySend,
    can_send_audios: maySend,
    can_send_documents: maySend,
    can_send_photos: maySend,
    can_send_videos: maySend,
    can_send_video_notes: maySend,
    can_send_voice_notes: maySend,
    can_send_polls: maySend,
    can_send_other_messages: maySend,
    can_add_web_page_previews: maySend,
    can_react_to_messages: !withheld.includes('can_react_to_messages'),
    can_change_info: false,
    can_invite_users: false,
    can_edit_tag: false,
    can_pin_messages: false,
    can_manage_topics: false,
  };
}

export function botMembership(room: ChatRoom): ChatMember {
  const { chat, botIsAdmin, botIsBanned, withheldFromBot } = room;
  if (botIsBanned) return { status: 'kicked', user: BOT_USER, until_date: 0 };
  if (!botIsAdmin && withheldFromBot.length > 0) {
    const permissions = permissionsWithout(withheldFromBot);
    return { status: 'restricted', user: BOT_USER, is_member: true, until_date: 0, ...permissions };
  }
  if (!botIsAdmin || chat.type === 'private') return { status: 'member', user: BOT_USER };
  return {
    status: 'administrator',
    user: BOT_USER,
    can_manage_chat: true,
    can_be_edited: false,
    is_anonymous: false,
    can_change_info: false,
    can_delete_messages: false,
    can_invite_users: false,
    can_restrict_members: false,
    can_promote_members: false,
    can_manage_video_chats: false,
    can_post_stories: false,
    can_edit_stories: false,
    can_delete_stories: false,
    can_send_welcome_messages: false,
  };
}
