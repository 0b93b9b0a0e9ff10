import { afterAnswer } from './after-answer.ts';

export const LATE = Symbol('late');

/**
 * The work's result or error if it comes before the deadline, a `Date.now()`, and otherwise `LATE`.
 * Late work is not cancelled: it may outlive the answer, and its failure is logged as `event`.
 */
export function before<Result>(
  deadline: number,
  work: Promise<Result>,
  event = 'late_work_failed',
): Promise<Result | typeof LATE> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      afterAnswer(event, work);
      resolve(LATE);
    }, deadline - Date.now());
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
