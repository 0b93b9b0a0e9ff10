// What Discord accepts from an app.
import * as z from 'zod';
import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** An error of Discord's API, with its JSON code. */
export class Refusal extends Error {
  readonly status: ContentfulStatusCode;
  readonly code: number;

  constructor(status: ContentfulStatusCode, code: number, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function checked<Body>(schema: z.ZodType<Body>, body: unknown): Body {
  const { success, data, error } = schema.safeParse(body);
  if (success) return data;
  throw new Refusal(400, 50035, `Invalid Form Body: ${z.prettifyError(error)}`);
}

const text = (most: number): z.ZodString => z.string().min(1).max(most);
const ids = z.array(z.string().regex(/^\d+$/)).max(100).optional();
const areUnique = (keys: string[]): boolean => new Set(keys).size === keys.length;

const allowedMentions = z
  .object({
    parse: z.array(z.enum(['users', 'roles', 'everyone'])).default([]),
    users: ids,
    roles: ids,
  })
  .refine(
    (allowed) =>
      !(['users', 'roles'] as const).some(
        (kind) => allowed.parse.includes(kind) && allowed[kind]?.length,
      ),
    'parse cannot name a kind that is also listed',
  );

export const messageBody = z.object({
  content: text(2000),
  allowed_mentions: allowedMentions.optional(),
  flags: z.int().default(0),
  nonce: text(25).optional(),
  enforce_nonce: z.boolean().optional(),
});
export type MessageBody = z.output<typeof messageBody>;

const textInput = z.object({
  type: z.literal(4),
  custom_id: text(100),
  style: z.literal([1, 2]),
  placeholder: text(100).optional(),
  required: z.boolean().default(true),
  max_length: z.int().min(1).max(4000).default(4000),
});

const modal = z.object({
  custom_id: text(100),
  title: text(45),
  components: z
    .array(z.object({ type: z.literal(18), label: text(45), component: textInput }))
    .min(1)
    .max(5),
});
export type Modal = z.output<typeof modal>;

export const firstAnswer = z.discriminatedUnion('type', [
  z.object({ type: z.literal(4), data: messageBody }),
  z.object({
    type: z.literal(5),
    data: z.object({ flags: z.literal([0, 64]).optional() }).optional(),
  }),
  z.object({ type: z.literal(9), data: modal }),
]);

const slashName = z.string().regex(/^[-_\p{Ll}\p{Lo}\p{N}]{1,32}$/u);

const option = z.object({
  type: z.int().min(1).max(11),
  name: slashName,
  description: text(100),
  required: z.boolean().optional(),
  min_value: z.int().optional(),
  max_value: z.int().optional(),
  max_length: z.int().min(1).max(6000).optional(),
});

const places = {
  integration_types: z.array(z.literal([0, 1])).default([0]),
  contexts: z.array(z.literal([0, 1, 2])).default([0, 1, 2]),
};

const command = z.discriminatedUnion('type', [
  z.object({
    type: z.literal(1),
    name: slashName,
    description: text(100),
    options: z
      .array(option)
      .max(25)
      .refine((all) => areUnique(all.map(({ name }) => name)), 'Option names must be unique')
      .refine(
        (all) => all.every(({ required }, at) => !required || at === 0 || all[at - 1]?.required),
        'Required options must be placed before non-required options',
      )
      .optional(),
    ...places,
  }),
  z.object({
    type: z.literal([2, 3]),
    name: text(32),
    description: z.literal('').default(''),
    options: z.never().optional(),
    ...places,
  }),
]);
export type RegisteredCommand = z.output<typeof command>;

export const commandList = z
  .array(command)
  .refine(
    (all) => areUnique(all.map(({ type, name }) => `${type} ${name}`)),
    'Names must be unique',
  )
  .refine(
    (all) =>
      [100, 15, 15].every((most, at) => all.filter(({ type }) => type === at + 1).length <= most),
    'Too many commands of one type',
  );

/** Whom a message notifies: ids of users, "&" and the id of a role, or "everyone". */
export function pingsOf(
  { content, allowed_mentions: given }: MessageBody,
  byDefault: string[],
): string[] {
  const { parse, users = [], roles = [] } = given ?? { parse: byDefault };
  const allows = (kind: string): boolean => parse.some((one) => one === kind);
  return Array.from(content.matchAll(/<@([!&]?)(\d+)>|@(?:everyone|here)/g)).flatMap(
    ([, mark, id]) => {
      if (!id) return allows('everyone') ? ['everyone'] : [];
      if (mark === '&') return allows('roles') || roles.includes(id) ? [`&${id}`] : [];
      return allows('users') || users.includes(id) ? [id] : [];
    },
  );
}
