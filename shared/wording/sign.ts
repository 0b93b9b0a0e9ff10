// What the bot says of a tip where it cannot react to it.
import type { Outcome } from '../messages/outcome.ts';
import * as m from '../i18n/messages.ts';
import { inertName, shares, type Voice } from './voice.ts';

/** It leaves out the allowance, which may have changed by the time that it is sent. */
export function signText(
  { tips }: Extract<Outcome, { kind: 'tipped' }>,
  giver: string | undefined,
  voice: Voice,
): string {
  const counted = shares(tips, voice);
  return giver
    ? m.reply_counted_from({ tips: counted, sender: inertName(giver) })
    : m.reply_counted({ tips: counted });
}
