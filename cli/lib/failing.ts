import { describeError } from '#shared/lib/log.ts';
import { CliError } from './errors.ts';

/** For a `catch`: says what failed and why, with no stack trace, query or password. */
export function failing(what: string, aftermath = ''): (error: unknown) => never {
  return (error) => {
    const cause = describeError(error).replace(/[^.]$/, '$&.');
    const message = error instanceof CliError ? cause : `${what}: ${cause}`;
    throw new CliError(`${message} ${aftermath}`.trim());
  };
}
