type Details = Record<string, string | number | boolean | null>;

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ('code' in error ? String(error.code) : error.name);
}

/** One line of JSON. Only the message is kept: a driver's error also carries the query's values. */
export function logError(event: string, error: unknown, details: Details = {}): void {
  console.error(JSON.stringify({ level: 'error', event, ...details, error: describeError(error) }));
}
