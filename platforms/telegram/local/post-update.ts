import type { Update } from 'grammy/types';
import * as z from 'zod';

export interface Webhook {
  url: string;
  secret?: string;
}

export interface MethodCall {
  method: string;
  params: Record<string, unknown>;
}

type PostResult =
  { accepted: true; call?: MethodCall } | { accepted: false; reason: string; retryAfter?: number };

const ANSWER_TIMEOUT_MS = 60_000;
const LONGEST_BACK_OFF_SECONDS = 60;
const LONGEST_RETRY_AFTER_SECONDS = 3600;
const IGNORED_IN_ANSWER = /^(get.*|setWebhook|deleteWebhook|close|logOut)$/i;
const answerWithCall = z.looseObject({ method: z.string().regex(/^\w+$/) });

/** Posts an update to a webhook once, as Telegram does. Never throws. */
export async function postUpdate(
  { url, secret }: Webhook,
  update: Update,
  signal: AbortSignal,
): Promise<PostResult> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(secret && { 'x-telegram-bot-api-secret-token': secret }),
      },
      body: JSON.stringify(update),
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(ANSWER_TIMEOUT_MS)]),
    });
    const answer: unknown = await response.json().catch(() => undefined);
    if (response.ok) return { accepted: true, call: callIn(answer) };
    const retryAfter = Number(response.headers.get('retry-after'));
    return {
      accepted: false,
      reason: `Wrong response from the webhook: ${response.status} ${response.statusText}`,
      retryAfter: retryAfter > 0 ? Math.min(retryAfter, LONGEST_RETRY_AFTER_SECONDS) : undefined,
    };
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    return { accepted: false, reason: `No response from the webhook: ${message}` };
  }
}

/** Telegram's schedule: again at once, then after 2, 4, 8... seconds. */
export function backOffSeconds(failures: number): number {
  return failures <= 1 ? 0 : Math.min(2 ** (failures - 1), LONGEST_BACK_OFF_SECONDS);
}

function callIn(answer: unknown): MethodCall | undefined {
  const parsed = answerWithCall.safeParse(answer);
  if (!parsed.success) return undefined;
  const { method, ...params } = parsed.data;
  return IGNORED_IN_ANSWER.test(method) ? undefined : { method, params };
}
