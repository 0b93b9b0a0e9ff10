import { type RedeemRefusal, REFUSALS } from '#shared/codes/redemption.ts';
import { HttpError } from '#shared/http/errors.ts';

export function refusal(code: RedeemRefusal): HttpError {
  return new HttpError(REFUSALS[code].status, code, REFUSALS[code].message());
}
