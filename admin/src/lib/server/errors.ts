import { error, fail, type ActionFailure } from '@sveltejs/kit';
import { logError } from '#shared/lib/log.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeRejection } from '#shared/i18n/rejections.ts';
import type { Feedback } from '../feedback.ts';
import type { Columns } from './rpc-types.ts';

export interface DatabaseError {
  code?: string;
  message: string;
  hint?: string | null;
}

export interface Problem {
  status: number;
  code: string;
  message: string;
}

/** `bren.reject` and the `require_` guards raise these, with a message for people and a code as the hint. */
const STATUS_OF_REFUSAL: Record<string, number> = { '22023': 400, '42501': 403 };
const STABLE_CODE = /^[a-z0-9_]+$/;
/** No answer at all, the Data API's connection errors, and Postgres's own outage classes. */
const OUTAGE = /^($|PGRST00|08|53|57)/;

/** Decides what the visitor is told. The details of a fault of ours go to the log alone. */
export function problemOf({ code = '', message, hint }: DatabaseError): Problem {
  const status = STATUS_OF_REFUSAL[code];
  if (status && hint && STABLE_CODE.test(hint)) {
    return { status, code: hint, message: describeRejection(hint, message) };
  }
  if (code === '42501') return { status: 403, code: 'forbidden', message: m.error_forbidden() };
  if (code.startsWith('22')) {
    return { status: 400, code: 'bad_input', message: m.error_unreadable({ reason: message }) };
  }

  logError('database_call_failed', message, { code });
  return OUTAGE.test(code)
    ? { status: 503, code: 'database_unavailable', message: m.error_database_away() }
    : {
        status: 500,
        code: 'internal_error',
        message: m.error_internal(),
      };
}

/** For a load: the JSON of a function, or the rows of a query, whose type the caller may narrow. */
export function orErrorPage<Data>(result: { data: Data | null; error: DatabaseError | null }): Data;
export function orErrorPage<Data>(result: {
  data: Columns<Data> | null;
  error: DatabaseError | null;
}): Data;
export function orErrorPage(result: { data: unknown; error: DatabaseError | null }): unknown {
  return result.error ? errorPage(problemOf(result.error)) : result.data;
}

export function errorPage({ status, message, code }: Problem): never {
  error(status, message, { code });
}

/** For an action: the refusal, or else the notice. With `field`, a refusal is shown beside that field. */
export function formResult(
  result: { error: DatabaseError | null },
  notice: string,
  field?: string,
): Feedback | ActionFailure<Feedback> {
  return result.error ? formError(problemOf(result.error), field) : { notice };
}

export function formError(problem: Problem, field?: string): ActionFailure<Feedback> {
  return fail(problem.status, { error: problem.message, code: problem.code, field });
}
