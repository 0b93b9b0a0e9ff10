// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { definition as telegram } from './telegram/definition.ts';
import { definition as slack } from './slack/definition.ts';
import { definition as discord } from './discord/definition.ts';
import { definition as farcaster } from './farcaster/definition.ts';

export const DEFINITIONS: Readonly<Record<ChatPlatform, PlatformDefinition>> = {
  telegram,
  slack,
  discord,
  farcaster,
};
