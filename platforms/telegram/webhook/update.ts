// The parts of an update that the bot reads. zod/mini keeps the cold start short.
import * as z from 'zod/mini';

const unixTime = z.int().check(z.gte(0), z.lte(2 ** 33));

const user = z.object({
  id: z.int(),
  is_bot: z.optional(z.boolean()),
  first_name: z.optional(z.string()),
  last_name: z.optional(z.string()),
  username: z.optional(z.string().check(z.maxLength(64))),
});

const chat = z.object({ id: z.int(), type: z.string(), title: z.optional(z.string()) });

const entity = z.object({
  type: z.string(),
  offset: z.int().check(z.gte(0)),
  length: z.int().check(z.gte(0)),
  user: z.optional(user),
});

const authorship = {
  message_id: z.int(),
  from: z.optional(user),
  sender_chat: z.optional(z.object({})),
  is_automatic_forward: z.optional(z.boolean()),
};

const message = z.object({
  ...authorship,
  chat,
  date: unixTime,
  text: z.optional(z.string()),
  entities: z.optional(z.array(entity)),
  caption: z.optional(z.string()),
  caption_entities: z.optional(z.array(entity)),
  rich_message: z.optional(z.object({ blocks: z.array(z.unknown()) })),
  forward_origin: z.optional(z.object({})),
  message_thread_id: z.optional(z.int32()),
  is_topic_message: z.optional(z.boolean()),
  forum_topic_closed: z.optional(z.object({})),
  forum_topic_reopened: z.optional(z.object({})),
  reply_to_message: z.optional(
    z.object({ ...authorship, forum_topic_created: z.optional(z.object({})) }),
  ),
  external_reply: z.optional(z.object({ origin: z.object({ sender_user: z.optional(user) }) })),
  new_chat_members: z.optional(z.array(user)),
  left_chat_member: z.optional(user),
  migrate_to_chat_id: z.optional(z.int()),
  migrate_from_chat_id: z.optional(z.int()),
});

const reactions = z.array(z.object({ emoji: z.optional(z.string()) }));

const reactionChange = z.object({
  chat,
  date: unixTime,
  message_id: z.int(),
  user: z.optional(user),
  old_reaction: reactions,
  new_reaction: reactions,
});

const membership = z.object({
  status: z.string(),
  is_member: z.optional(z.boolean()),
  can_send_messages: z.optional(z.boolean()),
});

const membershipChange = z.object({
  chat,
  date: unixTime,
  from: user,
  old_chat_member: membership,
  new_chat_member: membership,
});

/** Its `message` is not read: that may be inaccessible, and need not be the one that had the button. */
const callbackQuery = z.object({ id: z.string(), from: user, data: z.optional(z.string()) });

export { user as userSchema };

export const updateSchema = z.object({
  update_id: z.int(),
  message: z.optional(message),
  message_reaction: z.optional(reactionChange),
  my_chat_member: z.optional(membershipChange),
  callback_query: z.optional(callbackQuery),
});

export type Update = z.infer<typeof updateSchema>;
export type User = z.infer<typeof user>;
export type Chat = z.infer<typeof chat>;
export type Entity = z.infer<typeof entity>;
export type Message = z.infer<typeof message>;
export type ReactionChange = z.infer<typeof reactionChange>;
export type CallbackQuery = z.infer<typeof callbackQuery>;
export type Membership = z.infer<typeof membership>;
export type MembershipChange = z.infer<typeof membershipChange>;
