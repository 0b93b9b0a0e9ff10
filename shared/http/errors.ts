import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { DatabaseAway, Rejection } from '../database/client.ts';
import { MissingSetting } from '../lib/environment.ts';
import { logError } from '../lib/log.ts';
import * as m from '../i18n/messages.ts';
import { describeRejection } from '../i18n/rejections.ts';

/** An answer other than success, with a stable code and a message that names the cause. */
export class HttpError extends Error {
  readonly status: ContentfulStatusCode;
  readonly code: string;

  constructor(status: ContentfulStatusCode, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** Decides what the caller is told. The details of a fault of ours go to the log alone. */
export function toHttpError(error: unknown, c: Context): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof Rejection) {
    return new HttpError(400, error.code, describeRejection(error.code, error.message));
  }

  logError('request_failed', error, { method: c.req.method });
  if (error instanceof MissingSetting) return new HttpError(503, 'not_configured', error.message);
  if (error instanceof DatabaseAway) {
    return new HttpError(503, 'database_unavailable', m.error_database_away());
  }
  return new HttpError(500, 'internal_error', m.error_internal());
}

export function answerError(error: unknown, c: Context): Response {
  const { status, code, message } = toHttpError(error, c);
  return c.json({ error: { code, message } }, status);
}

export function answerNotFound(c: Context): Response {
  return answerError(new HttpError(404, 'not_found', `No such ${c.req.method} route.`), c);
}
