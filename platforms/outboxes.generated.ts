// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
import type { ChatPlatform } from '#shared/platforms/names.generated.ts';
import type { Outbox } from '#shared/platforms/adapter.ts';
import { outbox as telegram } from '#platforms/telegram/outbox.ts';
import { outbox as slack } from '#platforms/slack/outbox.ts';
import { outbox as farcaster } from '#platforms/farcaster/outbox.ts';

export const OUTBOXES: Readonly<Record<ChatPlatform, Outbox>> = {
  telegram,
  slack,
  farcaster,
};
