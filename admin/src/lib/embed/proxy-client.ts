import * as m from '#shared/i18n/messages.ts';

export class FrameProblem extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

type Route = '' | 'redirect' | 'transaction' | 'media';

export function proxyUrl(site: string, route: Route, url: string): string {
  return `${site}/proxy/${route}?url=${encodeURIComponent(url)}`;
}

export async function callProxy<Answer>(address: string, body?: object): Promise<Answer> {
  const post = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(address, { credentials: 'omit', ...post }).catch(() => undefined);
  const answer = (await response?.json().catch(() => undefined)) as
    (Answer & { error?: { code: string; message: string } }) | undefined;
  if (response?.ok && answer) return answer;
  const { code = 'no_answer', message = m.embed_not_loaded() } = answer?.error ?? {};
  throw new FrameProblem(code, message);
}
