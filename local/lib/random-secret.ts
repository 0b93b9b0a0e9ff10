import { randomBytes } from 'node:crypto';

export function randomSecret(): string {
  return randomBytes(24).toString('base64url');
}
