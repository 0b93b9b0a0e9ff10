import { isUtf8 } from 'node:buffer';
import type { MessageEntity } from 'grammy/types';
import * as z from 'zod';
import { badRequest } from './refusal.ts';

/** In a query or a form, Telegram takes numbers, flags and objects as JSON text. */
function json<Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> {
  return z.preprocess((value) => {
    try {
      return typeof value === 'string' ? (JSON.parse(value) as unknown) : value;
    } catch {
      return value;
    }
  }, schema);
}

const integer = json(z.int());
const flag = json(z.boolean()).optional();
const chat_id = json(z.union([z.int(), z.string()], 'chat_id is empty'));
const allowed_updates = json(z.array(z.string())).optional();
const entity = z.looseObject({ type: z.string(), offset: z.int().min(0), length: z.int().min(0) });

export const callbackData = z
  .string()
  .refine((data) => Buffer.byteLength(data) <= 64, 'BUTTON_DATA_INVALID');

const button = z
  .object({ text: z.string(), url: z.string().optional(), callback_data: callbackData.optional() })
  .refine(
    ({ url, callback_data }) => url || callback_data,
    'Text buttons are unallowed in the inline keyboard',
  )
  .transform(({ text, url, callback_data = '' }) =>
    url ? { text, url } : { text, callback_data },
  );

/** The stand-in plays no keyboard but the inline one. One with no buttons is none. */
const reply_markup = json(z.strictObject({ inline_keyboard: z.array(z.array(button)).default([]) }))
  .transform((markup) => (markup.inline_keyboard.flat().length > 0 ? markup : undefined))
  .optional();

const content = {
  text: z.string().default(''),
  parse_mode: z.string().optional(),
  entities: json(z.array(entity.transform((value) => value as MessageEntity))).default([]),
  reply_markup,
};

const SCHEMAS = {
  sendMessage: z.object({
    chat_id,
    ...content,
    message_thread_id: integer.optional(),
    reply_parameters: json(
      z.object({ message_id: integer, allow_sending_without_reply: flag }),
    ).optional(),
  }),
  editMessageText: z.object({ chat_id, message_id: integer, ...content }),
  answerCallbackQuery: z.object({
    callback_query_id: z.coerce.string(),
    text: z.string().max(200, 'MESSAGE_TOO_LONG').optional(),
    show_alert: flag,
  }),
  setMessageReaction: z.object({
    chat_id,
    message_id: integer,
    reaction: json(z.array(z.object({ type: z.string(), emoji: z.string().default('') }))).default(
      [],
    ),
  }),
  getChat: z.object({ chat_id }),
  getChatAdministrators: z.object({ chat_id }),
  getChatMember: z.object({ chat_id, user_id: json(z.int().positive()) }),
  setMyCommands: z.object({
    commands: json(
      z
        .array(
          z.object({
            command: z.string().regex(/^[a-z\d_]{1,32}$/, 'BOT_COMMAND_INVALID'),
            description: z.string().trim().min(1).max(256),
          }),
        )
        .max(100),
    ),
  }),
  setWebhook: z.object({
    url: z.string().default(''),
    secret_token: z
      .string()
      .regex(/^[\w-]{1,256}$/, 'secret token contains unallowed characters')
      .optional(),
    allowed_updates,
    drop_pending_updates: flag,
  }),
  deleteWebhook: z.object({ drop_pending_updates: flag }),
  getUpdates: z.object({
    offset: integer.default(0),
    limit: integer.default(100).transform((limit) => Math.min(Math.max(limit, 1), 100)),
    timeout: integer.default(0).transform((seconds) => Math.min(seconds, 50)),
    allowed_updates,
  }),
};

export type Params<Method extends keyof typeof SCHEMAS> = z.output<(typeof SCHEMAS)[Method]>;

export function paramsOf<Method extends keyof typeof SCHEMAS>(
  method: Method,
  raw: unknown,
): Params<Method> {
  const parsed = SCHEMAS[method].safeParse(raw);
  if (parsed.success) return parsed.data as Params<Method>;
  const problems = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw badRequest(problems.join('; '));
}

/** A request's parameters, from its query and from a JSON or form body. */
export async function readParams(request: Request): Promise<Record<string, unknown>> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const type = request.headers.get('content-type') ?? '';
  const isForm = type.includes('form');
  if (!isForm && !type.includes('application/json')) return query;
  const bytes = await request.clone().bytes();
  if (!isUtf8(bytes)) throw badRequest('strings must be encoded in UTF-8');
  if (bytes.length === 0) return query;
  try {
    const body: unknown = isForm
      ? Object.fromEntries(await request.formData())
      : await request.json();
    return { ...query, ...z.looseObject({}).parse(body) };
  } catch {
    throw badRequest("can't parse the request body");
  }
}
