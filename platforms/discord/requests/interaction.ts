// The parts of an interaction that Bren reads.
import * as z from 'zod';
import { HttpError } from '#shared/http/errors.ts';
import { definition } from '../definition.ts';

/** These go into the paths of calls. */
const id = z.string().regex(/^[\w-]{1,64}$/);

const user = z.object({
  id: z.string().regex(definition.accountId.pattern),
  username: z.string().optional(),
  global_name: z.string().nullish(),
  bot: z.boolean().optional(),
  system: z.boolean().optional(),
});

const input = z.object({ custom_id: z.string().optional(), value: z.unknown().optional() });

const schema = z
  .object({
    id,
    type: z.number(),
    // Discord's own example of a command has none. Only a late answer needs it.
    application_id: id.default('0'),
    token: z.string().min(1),
    guild_id: id.optional(),
    authorizing_integration_owners: z.record(z.string(), z.string()).optional(),
    member: z.object({ user, roles: z.array(id).default([]) }).optional(),
    user: user.optional(),
    data: z.object({
      type: z.number().optional(),
      name: z.string().default(''),
      options: z.array(z.object({ name: z.string(), value: z.unknown().optional() })).default([]),
      target_id: z.string().optional(),
      resolved: z
        .object({
          users: z.record(z.string(), user).optional(),
          messages: z
            .record(z.string(), z.object({ author: user, webhook_id: z.string().nullish() }))
            .optional(),
        })
        .optional(),
      custom_id: z.string().optional(),
      components: z
        .array(z.object({ component: input.optional(), components: z.array(input).optional() }))
        .default([]),
    }),
  })
  .transform((interaction, context) => {
    const sender = interaction.member?.user ?? interaction.user;
    if (sender) return { ...interaction, sender };
    context.issues.push({ code: 'custom', input: interaction, path: ['user'] });
    return z.NEVER;
  });

export type Interaction = z.output<typeof schema>;
export type User = z.output<typeof user>;

export function readInteraction(payload: unknown): Interaction {
  const { success, data, error } = schema.safeParse(payload);
  if (success) return data;
  const field = error.issues[0]?.path.join('.');
  throw new HttpError(
    400,
    'bad_interaction',
    `The interaction's ${field} is missing or not valid.`,
  );
}
