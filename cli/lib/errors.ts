export { messageOf } from '#shared/lib/log.ts';

/** A failure that the person at the terminal can mend. It is printed without a stack trace. */
export class CliError extends Error {
  override name = 'CliError';
}

/** Whether a system call or a query failed with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
