import { afterAnswer } from '#shared/http/after-answer.ts';

export const LATE = Symbol('late');

/** The work's result or error, if it comes in time. Otherwise the work carries on, unheard. */
export function before<Result>(
  deadline: number,
  work: Promise<Result>,
): Promise<Result | typeof LATE> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      afterAnswer('slack_late_work_failed', work);
      resolve(LATE);
    }, deadline - Date.now());
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
