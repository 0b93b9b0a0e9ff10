// The parts of Slack's payloads that the bot reads. zod/mini keeps the cold start short.
import * as z from 'zod/mini';

const id = z.string().check(z.regex(/^\w{1,32}$/));
/** Always a string: a float could turn it into another message's. */
const ts = z.string().check(z.regex(/^\d{1,12}\.\d{1,12}$/));
const label = z.optional(z.string());

export const envelopeSchema = z.object({
  team_id: id,
  event_time: z.optional(z.int().check(z.gte(0), z.lte(2 ** 33))),
  authorizations: z.nullish(
    z.array(
      z.object({ team_id: z.nullish(id), user_id: z.nullish(id), is_bot: z.nullish(z.boolean()) }),
    ),
  ),
  event: z.looseObject({ type: z.string() }),
});

export const messageSchema = z.object({
  channel: id,
  ts,
  user: z.nullish(id),
  text: z.nullish(z.string()),
  subtype: z.nullish(z.string()),
  bot_id: z.nullish(z.string()),
  edited: z.nullish(z.object({})),
  thread_ts: z.nullish(ts),
  parent_user_id: z.nullish(id),
  root: z.nullish(z.object({ user: z.nullish(id) })),
});

export const reactionSchema = z.object({
  user: id,
  reaction: z.string().check(z.maxLength(200)),
  item_user: z.nullish(id),
  item: z.object({ channel: z.optional(id), ts: z.optional(ts) }),
});

export const joinSchema = z.object({ user: id, channel: id, event_ts: ts });
export const leaveSchema = z.object({ channel: id });
export const renameSchema = z.object({ channel: z.object({ id, name: z.string() }) });
export const moveSchema = z.object({ old_channel_id: id, new_channel_id: id });

export const userChangeSchema = z.object({
  user: z.object({
    id,
    name: label,
    real_name: label,
    profile: z.optional(z.object({ display_name: label, real_name: label })),
    deleted: z.optional(z.boolean()),
  }),
});

export const pressSchema = z.object({
  user: z.object({ id }),
  channel: z.nullish(z.object({ id })),
  container: z.nullish(
    z.object({
      channel_id: z.optional(id),
      thread_ts: z.optional(ts),
      is_ephemeral: z.optional(z.boolean()),
    }),
  ),
  actions: z.tuple([z.object({ value: z.optional(z.string().check(z.maxLength(2000))) })]),
  response_url: z.nullish(z.string()),
});

export const commandSchema = z.object({
  team_id: id,
  channel_id: id,
  channel_name: label,
  user_id: id,
  trigger_id: z.string().check(z.minLength(1), z.maxLength(200)),
  text: label,
  response_url: label,
});
