import { botNameOnFarcaster, type Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { type Voice, voiceOn } from '#shared/wording/voice.ts';
import { definition } from '../definition.ts';

export function farcasterVoiceOf(settings: Settings): Voice {
  return {
    ...voiceOn(definition, settings),
    bot: `@${botNameOnFarcaster(settings)}`,
    howToQualify: m.qualify_by_invite(),
  };
}
