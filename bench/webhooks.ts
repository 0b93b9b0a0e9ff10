// A tip from each platform, as its webhook would carry it.
import type { Sql } from 'postgres';
import type { Secrets } from '#local/stack/secrets.ts';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { Call } from './client.ts';
import { MAIN_PLATFORM, tipAmong } from './main-platform.ts';

let lastId = Math.floor(Date.now() / 1000) * 1000;

/** Between two members of the seeded community. `hotShare` of them go to member 1. */
export function memberTip(secrets: Secrets, members: number, hotShare = 0): Call {
  return { path: `/${MAIN_PLATFORM}`, ...tipAmong(secrets, ++lastId, members, hotShare) };
}

/** Needs a community of at least 1,000 members, and `addPlatformPeople`. */
export function platformTip(platform: ChatPlatform, secrets: Secrets): Call {
  return { path: `/${platform}`, ...LOCAL_PLATFORMS[platform].benchmark.tip(secrets, ++lastId) };
}

export async function addPlatformPeople(sql: Sql): Promise<void> {
  for (const { benchmark } of Object.values(LOCAL_PLATFORMS)) await benchmark.addPeople?.(sql);
}
