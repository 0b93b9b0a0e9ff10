// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { Operator } from '#cli/operator/operator.ts';
import { operator as telegram } from './telegram/operator.ts';
import { operator as slack } from './slack/operator.ts';
import { operator as discord } from './discord/operator.ts';
import { operator as farcaster } from './farcaster/operator.ts';

export const OPERATORS: Readonly<Record<ChatPlatform, Operator>> = {
  telegram,
  slack,
  discord,
  farcaster,
};
