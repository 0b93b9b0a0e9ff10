import type { Answer } from '../../admin/server/list.ts';

/** Refuses a form's input before it reaches Postgres, in the shape that `bren.reject` would. */
export function refused(code: string, message: string): Awaited<Answer<never>> {
  return { data: null, error: { code: '22023', hint: code, message } };
}
