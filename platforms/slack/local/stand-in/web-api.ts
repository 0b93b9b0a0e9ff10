import { setTimeout as sleep } from 'node:timers/promises';
import { MANIFEST } from '../../operator/manifest.ts';
import { METHODS, type MethodSpec, type Params, Refusal } from './methods.ts';
import type { Workspace } from './workspace.ts';

export interface WebApiCall {
  method: string;
  params: Params;
  /** Absent when the answer was `ok: true`. */
  error?: string;
}

export interface Failure {
  error: string;
  /** 200 unless given, or 429 with `retryAfter`. */
  status?: number;
  retryAfter?: number;
  /** Holds the answer back this long. */
  delayMs?: number;
}

interface Tokens {
  bot: string;
  config: string;
}

const CALLS_KEPT = 5000;
/** Slack tolerates bursts, so a method's limit is counted over this long. */
const WINDOW_MINUTES = 3;

async function readParams(request: Request, formOnly = false): Promise<Params> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const body = await request.text();
  if (!request.headers.get('content-type')?.startsWith('application/json')) {
    return { ...query, ...Object.fromEntries(new URLSearchParams(body)) };
  }
  if (formOnly) return query;
  try {
    const entries = Object.entries(JSON.parse(body) as object);
    return Object.fromEntries(
      entries.map(([name, value]) => [
        name,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]),
    );
  } catch {
    throw new Refusal('invalid_json');
  }
}

/** The bot's side of the stand-in. */
export class WebApi {
  readonly calls: WebApiCall[] = [];
  readonly #injected = new Map<string, Failure[]>();
  readonly #recent = new Map<string, number[]>();
  readonly #workspace: Workspace;
  readonly #tokens: Tokens;

  constructor(workspace: Workspace, tokens: Tokens) {
    this.#workspace = workspace;
    this.#tokens = tokens;
  }

  failNext(method: string, failure: Failure): void {
    if (!Object.hasOwn(METHODS, method))
      throw new Error(`The Slack stand-in has no method "${method}".`);
    this.#injected.set(method, [...(this.#injected.get(method) ?? []), failure]);
  }

  async respond(method: string, request: Request): Promise<Response> {
    const call: WebApiCall = { method, params: {} };
    try {
      const spec = Object.hasOwn(METHODS, method) ? METHODS[method] : undefined;
      if (!spec) throw new Refusal('unknown_method');
      call.params = await readParams(request, spec.formOnly);
      this.#authorise(request.headers.get('authorization'), spec);
      await this.#throwInjected(method);
      if (spec.perMinute) this.#admit(method, spec.perMinute);
      return Response.json({ ok: true, ...spec.run(call.params, this.#workspace) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      call.error = error.message;
      const headers = error.retryAfter ? { 'retry-after': String(error.retryAfter) } : undefined;
      return Response.json({ ok: false, error: error.message }, { status: error.status, headers });
    } finally {
      if (this.calls.push(call) > CALLS_KEPT) this.calls.shift();
    }
  }

  #authorise(header: string | null, { scope, token = 'bot' }: MethodSpec): void {
    if (!header) throw new Refusal('not_authed');
    if (header !== `Bearer ${this.#tokens[token]}`) {
      const isOther = [this.#tokens.bot, this.#tokens.config].some(
        (one) => header === `Bearer ${one}`,
      );
      throw new Refusal(isOther ? 'not_allowed_token_type' : 'invalid_auth');
    }
    if (scope && !MANIFEST.oauth_config.scopes.bot.includes(scope))
      throw new Refusal('missing_scope');
  }

  async #throwInjected(method: string): Promise<void> {
    const failure = this.#injected.get(method)?.shift();
    if (!failure) return;
    if (failure.delayMs) await sleep(failure.delayMs, undefined, { ref: false });
    throw new Refusal(failure.error, failure);
  }

  #admit(method: string, perMinute: number): void {
    const now = Date.now();
    const opened = now - WINDOW_MINUTES * 60_000;
    const recent = (this.#recent.get(method) ?? []).filter((time) => time > opened);
    const oldest = recent.at(-perMinute * WINDOW_MINUTES);
    if (oldest)
      throw new Refusal('ratelimited', { retryAfter: Math.ceil((oldest - opened) / 1000) });
    this.#recent.set(method, [...recent, now]);
  }
}
