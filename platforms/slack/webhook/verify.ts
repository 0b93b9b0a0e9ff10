import { HttpError } from '#shared/http/errors.ts';
import { matchesSecret } from '#shared/http/secrets.ts';
import type { Delivery } from '#shared/platforms/adapter.ts';
import { slackSignature } from '../api/signature.ts';

const TOLERANCE_SECONDS = 300;

export async function verifyRequest(delivery: Delivery, secret: string): Promise<void> {
  const timestamp = delivery.header('x-slack-request-timestamp') ?? '';
  const expected = await slackSignature(secret, timestamp, await delivery.bytes());
  if (!matchesSecret(delivery.header('x-slack-signature'), expected)) {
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
