// Pieces that several screens share.
import type { DirectTipOutcome } from '#platforms/farcaster/direct-tip.ts';
import type { Settings } from '#shared/settings.ts';
import { describeRefusal } from '#shared/wording/refusals.ts';
import { farcasterVoiceOf } from '#platforms/farcaster/outbox/voice.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, Route, View } from './screen.ts';

/** A button that can be a constant, because it looks its label up each time that it is drawn. */
export function buttonTo(to: Route, label: () => string): Button {
  return {
    kind: 'post',
    to,
    get label() {
      return label();
    },
  };
}

export const HOME = buttonTo('home', m.common_home);

const USUAL_AMOUNT = 10;

/** What a reaction tips in chat, where one is set. */
export function onePressAmount({ reaction }: Settings): number {
  return reaction?.amount ?? USUAL_AMOUNT;
}

/** The first view of a personal screen. Clients cache it for everybody, so it holds nothing personal. */
export function invitation(to: Route, title: string, text: string, label: string): View<never> {
  return { title, text, buttons: [{ kind: 'post', label, to }, HOME] };
}

export function notice(
  tone: 'success' | 'error',
  title: string,
  text: string,
  buttons: Button[],
): View<never> {
  return {
    title,
    text,
    picture: { kind: 'text', title, text, tone },
    buttons,
    celebrates: tone === 'success',
  };
}

/** Why a tip has not been given. */
export function whyNot(
  outcome: Exclude<DirectTipOutcome, { kind: 'tipped' }>,
  settings: Settings,
): string {
  return outcome.kind === 'waiting'
    ? m.tip_waiting()
    : describeRefusal(outcome, farcasterVoiceOf(settings));
}
