import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HttpError } from './errors.ts';

export const limitBody: MiddlewareHandler = bodyLimit({
  maxSize: 1_000_000,
  onError() {
    throw new HttpError(413, 'too_large', 'The body is over 1 MB.');
  },
});

export function parseJsonObject(body: string): Record<string, unknown> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(body);
  } catch {
    throw new HttpError(400, 'bad_json', 'The body is not valid JSON.');
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw new HttpError(400, 'bad_json', 'The body must be a JSON object.');
  }
  return parsed as Record<string, unknown>;
}
