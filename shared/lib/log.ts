import { redact } from './redact.ts';

type Details = Record<string, string | number | boolean | null>;

const LONGEST_MESSAGE = 2000;

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ('code' in error ? String(error.code) : error.name);
}

/** Only the message, redacted: a driver's error also carries the query's values, and fetch's the URL. */
export function describeError(error: unknown): string {
  return redact(messageOf(error)).slice(0, LONGEST_MESSAGE);
}

/** One line of JSON. Deployed code writes to the log in no other way. */
export function logError(event: string, error: unknown, details: Details = {}): void {
  const fields = Object.entries(details).map(([name, value]) => [
    name,
    typeof value === 'string' ? redact(value) : value,
  ]);
  const line = {
    level: 'error',
    event,
    ...Object.fromEntries(fields),
    error: describeError(error),
  };
  // oxlint-disable-next-line no-console
  console.error(JSON.stringify(line));
}
