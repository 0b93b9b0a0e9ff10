// The parts of an interaction that Bren reads. zod/mini keeps the cold start short.
import * as z from 'zod/mini';
import { HttpError } from '#shared/http/errors.ts';
import { definition } from '../definition.ts';

/** These go into the paths of calls. */
const id = z.string().check(z.regex(/^[\w-]{1,64}$/));
const text = z.optional(z.string());
const value = z.optional(z.unknown());

const user = z.object({
  id: z.string().check(z.regex(definition.accountId.pattern)),
  username: text,
  global_name: z.nullish(z.string()),
  bot: z.optional(z.boolean()),
  system: z.optional(z.boolean()),
});

const input = z.object({ custom_id: text, value });
const message = z.object({ author: user, webhook_id: z.nullish(z.string()) });

const schema = z.object({
  id,
  type: z.number(),
  // Discord's own example of a command has none. Only a late answer needs it.
  application_id: z._default(id, '0'),
  token: z.string().check(z.minLength(1)),
  guild_id: z.optional(id),
  authorizing_integration_owners: z.optional(z.record(z.string(), z.string())),
  member: z.optional(z.object({ user, roles: z._default(z.array(id), []) })),
  user: z.optional(user),
  data: z.object({
    type: z.optional(z.number()),
    name: z._default(z.string(), ''),
    options: z._default(z.array(z.object({ name: z.string(), value })), []),
    target_id: text,
    resolved: z.optional(
      z.object({
        users: z.optional(z.record(z.string(), user)),
        messages: z.optional(z.record(z.string(), message)),
      }),
    ),
    custom_id: text,
    components: z._default(
      z.array(z.object({ component: z.optional(input), components: z.optional(z.array(input)) })),
      [],
    ),
  }),
});

export type Interaction = z.output<typeof schema> & { sender: User };
export type User = z.output<typeof user>;

export function readInteraction(payload: unknown): Interaction {
  const { data, error } = schema.safeParse(payload);
  const sender = data?.member?.user ?? data?.user;
  if (data && sender) return { ...data, sender };
  const field = error?.issues[0]?.path.join('.') ?? 'user';
  throw new HttpError(
    400,
    'bad_interaction',
    `The interaction's ${field} is missing or not valid.`,
  );
}
