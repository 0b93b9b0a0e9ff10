import { PLATFORM_NAMES } from '../platforms.ts';
import type { AccountLabel } from './types.ts';

export function accountName({ platform, handle, name }: AccountLabel): string {
  if (platform === 'wallet' && name) return `${name.slice(0, 8)}…${name.slice(-6)}`;
  return handle ? `@${handle}` : (name ?? `${PLATFORM_NAMES[platform]} account`);
}
