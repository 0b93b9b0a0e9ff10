import { lookUpCode } from '#lib/affiliates/server/redeem-function.ts';
import { readCode } from '#shared/codes/code.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async (event) => {
  const { data, problem } = await lookUpCode(event, readCode(event.params.code));
  return Response.json(data ?? { error: { code: problem.code, message: problem.message } }, {
    status: problem?.status ?? 200,
    headers: { 'cache-control': 'private, no-store' },
  });
};
