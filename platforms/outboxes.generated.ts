// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { Outbox } from '#shared/platforms/adapter.ts';
import { outbox as telegram } from './telegram/outbox.ts';
import { outbox as slack } from './slack/outbox.ts';
import { outbox as discord } from './discord/outbox.ts';
import { outbox as farcaster } from './farcaster/outbox.ts';

export const OUTBOXES: Readonly<Record<ChatPlatform, Outbox>> = {
  telegram,
  slack,
  discord,
  farcaster,
};
