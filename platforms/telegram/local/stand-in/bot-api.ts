import type { ApiResponse } from 'grammy/types';
import { isLoopback } from '#cli/lib/loopback.ts';
import { BOT_USER } from './bot-user.ts';
import {
  answerCallbackQuery,
  editMessageText,
  getChat,
  getChatAdministrators,
  getChatMember,
  sendMessage,
  setMessageReaction,
} from './chat-methods.ts';
import { paramsOf, readParams } from './method-params.ts';
import type { MethodCall } from '../post-update.ts';
import { badRequest, Refusal, type Failure } from './refusal.ts';
import { UpdateQueue } from './update-queue.ts';
import type { World } from './world.ts';

export interface BotApiCall extends MethodCall {
  /** 200 or the error code. For a call in a webhook's answer, what the bot was never told. */
  status: number;
  description?: string;
}

const CALLS_KEPT = 5000;

/** The bot's side of the stand-in. */
export class BotApi {
  readonly calls: BotApiCall[] = [];
  readonly updates = new UpdateQueue(({ method, params }) => this.#answer(method, () => params));
  readonly #injected: { method: string; failure: Failure }[] = [];
  readonly #token: string;
  readonly #methods: Record<string, (params: unknown) => unknown>;

  constructor(world: World, token: string) {
    this.#token = token;
    this.#methods = {
      getMe: () => ({
        ...BOT_USER,
        can_join_groups: true,
        can_read_all_group_messages: !world.privacyMode,
        supports_inline_queries: false,
      }),
      sendMessage: (params) => sendMessage(world, params),
      editMessageText: (params) => editMessageText(world, params),
      answerCallbackQuery: (params) => answerCallbackQuery(world, params),
      setMessageReaction: (params) => setMessageReaction(world, params),
      getChat: (params) => getChat(world, params),
      getChatAdministrators: (params) => getChatAdministrators(world, params),
      getChatMember: (params) => getChatMember(world, params),
      setMyCommands: (params) => {
        paramsOf('setMyCommands', params);
        return true;
      },
      setWebhook: (params) => this.#setWebhook(params),
      deleteWebhook: (params) => this.#setWebhook(paramsOf('deleteWebhook', params)),
      getWebhookInfo: () => this.updates.info(),
      getUpdates: (params) => this.updates.poll(paramsOf('getUpdates', params)),
    };
  }

  async respond(token: string, method: string, request: Request): Promise<Response> {
    const answer = await this.#answer(method, () => {
      if (token !== this.#token) throw new Refusal(401, 'Unauthorized');
      return readParams(request);
    });
    return Response.json(answer, { status: answer.ok ? 200 : answer.error_code });
  }

  failNext(method: string, failure: Failure): void {
    const known = this.#spelling(method);
    if (!known) throw new Error(`The Telegram stand-in has no method "${method}".`);
    this.#injected.push({ method: known, failure });
  }

  async #answer(
    name: string,
    read: () => MethodCall['params'] | Promise<MethodCall['params']>,
  ): Promise<ApiResponse<unknown>> {
    const known = this.#spelling(name);
    const call: BotApiCall = { method: known ?? name, params: {}, status: 200 };
    try {
      call.params = await read();
      const run = known && this.#methods[known];
      if (!run) throw new Refusal(404, 'Not Found');
      this.#throwInjected(known);
      return { ok: true, result: await run(call.params) };
    } catch (error) {
      const { failure } =
        error instanceof Refusal
          ? error
          : new Refusal(500, `Internal Server Error: ${String(error)}`);
      call.status = failure.error_code;
      call.description = failure.description;
      return { ok: false, ...failure };
    } finally {
      if (this.calls.push(call) > CALLS_KEPT) this.calls.shift();
    }
  }

  /** Telegram ignores the letter case of a method's name. */
  #spelling(name: string): string | undefined {
    return Object.keys(this.#methods).find((known) => known.toLowerCase() === name.toLowerCase());
  }

  #throwInjected(method: string): void {
    const index = this.#injected.findIndex((injected) => injected.method === method);
    const failure = index < 0 ? undefined : this.#injected.splice(index, 1)[0]?.failure;
    if (failure) throw new Refusal(failure.error_code, failure.description, failure.parameters);
  }

  #setWebhook(raw: unknown): true {
    const { url, secret_token, allowed_updates, drop_pending_updates } = paramsOf(
      'setWebhook',
      raw,
    );
    if (url && !isLoopback(url)) {
      const parsed = URL.parse(url);
      if (parsed?.protocol !== 'https:')
        throw badRequest('bad webhook: An HTTPS URL must be provided for webhook');
      if (!['', '80', '88', '8443'].includes(parsed.port)) {
        throw badRequest('bad webhook: Webhook can be set up only on ports 80, 88, 443 or 8443');
      }
    }
    this.updates.allowedUpdates = allowed_updates ?? this.updates.allowedUpdates;
    this.updates.setWebhook(url ? { url, secret: secret_token } : undefined, drop_pending_updates);
    return true;
  }
}
