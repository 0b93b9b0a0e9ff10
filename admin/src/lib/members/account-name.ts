import { shortHex } from '#shared/chain/short-hex.ts';
import * as m from '#shared/i18n/messages.ts';
import { safeName } from '#shared/wording/names.ts';
import { PLATFORM_NAMES } from '../platforms.ts';
import type { AccountLabel } from './types.ts';

export function accountName({ platform, handle, name }: AccountLabel): string {
  if (platform === 'wallet' && name) return shortHex(name);
  return safeName(
    handle ? `@${handle}` : name,
    m.link_unnamed_account({ platform: PLATFORM_NAMES[platform] }),
  );
}
