// The Farcaster client that has opened the app. Tokens live in memory: a framed page gets no cookies.
import type { MemberSummary } from '../members/types.ts';
import type { Context, sdk } from '@farcaster/miniapp-sdk';
import { config } from 'zod/v4/core';
import type { Allowance } from '#shared/messages/outcome.ts';
import {
  APP_VIEW_TYPE,
  type AppAnswer,
  type AppPress,
} from '#platforms/farcaster/mini-app/view.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Standing } from '../members/types.ts';
import type { Provider } from '../wallet/browser-wallets.ts';

type Sdk = typeof sdk;

/** A sign-in that asks to be linked to this member. */
export interface LinkRequest {
  code: string;
  platform: 'email' | 'wallet' | 'farcaster';
  address: string;
  member: MemberSummary;
}

export interface AppAccount {
  name: string;
  allowance: Allowance;
  standing: Standing;
  /** Those that a claim may be waiting for. */
  wallets: string[];
  pointsForNextEpoch: number;
  linkRequest: LinkRequest | null;
}

class Refusal extends Error {
  readonly status: number | undefined;

  constructor(status: number | undefined, message = m.error_no_answer()) {
    super(message);
    this.status = status;
  }
}

declare global {
  interface RpcShapes {
    my_link_request: { result: LinkRequest | null };
  }
}

async function call<Data>(
  path: string,
  token: string,
  body?: object,
  accept = 'application/json',
): Promise<Data> {
  const response = await fetch(path, {
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
    credentials: 'omit',
    headers: { accept, authorization: `Bearer ${token}`, 'content-type': 'application/json' },
  }).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer as Data;
  throw new Refusal(response?.status, answer?.error?.message ?? answer?.message);
}

export function isEmbedded(): boolean {
  return window !== window.parent || 'ReactNativeWebView' in window;
}

export class Client {
  readonly sdk: Sdk;
  /** The client's word, which proves nothing. */
  readonly context: Context.MiniAppContext;
  readonly provider: Provider | undefined;
  readonly #quickAuthOrigin: string;
  #session: Promise<string> | undefined;

  private constructor(
    host: Sdk,
    context: Context.MiniAppContext,
    provider: unknown,
    origin: string,
  ) {
    this.sdk = host;
    this.context = context;
    this.provider = provider as Provider | undefined;
    this.#quickAuthOrigin = origin;
  }

  /** Never settles in a frame whose parent is not a Farcaster client. */
  static async connect(quickAuthOrigin: string): Promise<Client> {
    // Else the SDK's schemas try `eval`, which the page's policy reports.
    config({ jitless: true });
    const { sdk: host } = await import('@farcaster/miniapp-sdk');
    const context = await host.context;
    return new Client(host, context, await host.wallet.getEthereumProvider(), quickAuthOrigin);
  }

  async press(target: string, press: Omit<AppPress, 'id'>): Promise<AppAnswer> {
    const body: AppPress = { ...press, id: crypto.randomUUID() };
    return call(target, await this.#token(), body, APP_VIEW_TYPE);
  }

  account(): Promise<AppAccount> {
    return this.#callAccount();
  }

  /** Gives the account as it is after the answer. */
  answerLinkRequest(code: string, approve: boolean): Promise<AppAccount> {
    return this.#callAccount({ code, approve });
  }

  /** False if the community does not send to this client. */
  async reportNotifications(details: { url: string; token: string }): Promise<boolean> {
    const path = '/f/mini-app/notifications';
    return (await call<{ isOn: boolean }>(path, await this.#token(), details)).isOn;
  }

  /** Signs in if there is no session, or it has expired. */
  async #callAccount(body?: object, mayRetry = true): Promise<AppAccount> {
    try {
      return await call('/app/account', await (this.#session ??= this.#signIn()), body);
    } catch (error) {
      this.#session = undefined;
      if (mayRetry && error instanceof Refusal && error.status === 401)
        return this.#callAccount(body, false);
      throw error;
    }
  }

  async #token(): Promise<string> {
    const options = { quickAuthServerOrigin: this.#quickAuthOrigin };
    const { token } = await this.sdk.quickAuth.getToken(options).catch((cause: unknown) => {
      throw new Error(m.app_not_signed_in(), { cause });
    });
    return token;
  }

  async #signIn(): Promise<string> {
    return (await call<{ accessToken: string }>('/app/session', await this.#token(), {}))
      .accessToken;
  }
}
