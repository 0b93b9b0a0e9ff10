import { AsyncLocalStorage } from 'node:async_hooks';
import { hasCode } from '#cli/lib/errors.ts';

/** Bad input, and a caller who may not. */
const REFUSAL_STATES = ['22023', '42501'];

const answering = new AsyncLocalStorage<true>();
const print = console.error.bind(console);
console.error = (...args: unknown[]): void => {
  if (!answering.getStore() || !hasCode(args[0], ...REFUSAL_STATES)) print(...args);
};

/** lite prints every database error with its stack, and has no setting for that. A refusal is no fault. */
export function withQuietRefusals<Answer>(answer: () => Answer): Answer {
  return answering.run(true, answer);
}
