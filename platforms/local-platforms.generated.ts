// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { LocalPlatform } from '#local/platform/local-platform.ts';
import { local as telegram } from './telegram/local/index.ts';
import { local as slack } from './slack/local/index.ts';
import { local as discord } from './discord/local/index.ts';
import { local as farcaster } from './farcaster/local/index.ts';

export const LOCAL_PLATFORMS = {
  telegram,
  slack,
  discord,
  farcaster,
} satisfies Readonly<Record<ChatPlatform, LocalPlatform>>;
