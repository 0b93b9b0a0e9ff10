import type { HonoRequest } from 'hono';
import { HttpError } from '#shared/http/errors.ts';
import { matchesSecret } from '#shared/http/secrets.ts';
import { slackSignature } from '../api/signature.ts';

const TOLERANCE_SECONDS = 300;

export async function verifyRequest(
  request: HonoRequest,
  body: Uint8Array,
  secret: string,
): Promise<void> {
  const timestamp = request.header('x-slack-request-timestamp') ?? '';
  const expected = await slackSignature(secret, timestamp, body);
  if (!matchesSecret(request.header('x-slack-signature'), expected)) {
    throw new HttpError(401, 'bad_signature', 'X-Slack-Signature is missing or wrong.');
  }
  if (
    !/^\d+$/.test(timestamp) ||
    Math.abs(Date.now() / 1000 - Number(timestamp)) > TOLERANCE_SECONDS
  ) {
    throw new HttpError(
      401,
      'bad_timestamp',
      'X-Slack-Request-Timestamp must be within 5 minutes of now.',
    );
  }
}
