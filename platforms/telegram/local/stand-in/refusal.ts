import type { ApiError, ResponseParameters } from 'grammy/types';

export type Failure = Omit<ApiError, 'ok'>;

/** A Bot API error, thrown where it is found and turned into an answer in one place. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(error_code: number, description: string, parameters?: ResponseParameters) {
    super(description);
    this.failure = { error_code, description, ...(parameters && { parameters }) };
  }
}

export function badRequest(reason: string, parameters?: ResponseParameters): Refusal {
  return new Refusal(400, `Bad Request: ${reason}`, parameters);
}
