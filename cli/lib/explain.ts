import { HttpError } from 'grammy';
import { BaseError } from 'viem';
import type { Environment } from '#shared/lib/environment.ts';
import { hideSecrets } from '#shared/lib/redact.ts';
import { messageOf } from './errors.ts';

function reasonOf(error: unknown): string {
  if (error instanceof BaseError) return [error.shortMessage, error.details].join(' ').trim();
  if (error instanceof HttpError) return `${error.message} ${reasonOf(error.error)}`;
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  // All that fetch itself says is "fetch failed".
  if (error instanceof TypeError && error.cause) return reasonOf(error.cause);
  return messageOf(error);
}

/** An error as an operator may see it, and paste into a report. */
export function explain(error: unknown, env: Environment): string {
  return hideSecrets(reasonOf(error), env);
}
