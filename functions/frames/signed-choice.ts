// A Snap signs its inputs, and not which button was pressed. So whoever passes a press on could send
// a Cancel to the address of the button beside it. Where a button spends what its state says, the
// choice is therefore an input, under a name that belongs to that one offer.
import { hexOf } from '#shared/lib/hex.ts';
import { sha256 } from '#shared/lib/sha256.ts';
import { LOCALES } from '#shared/i18n/generated/locales.ts';
import * as m from '#shared/i18n/messages.ts';
import { screenUrl, withoutQuery } from './addresses.ts';
import type { Proof } from './presses/proof.ts';
import type { Route, Visit } from './screen.ts';

const NAME_BYTES = 12;

/** `offer` is its sealed state or, for a choice that is shown to nobody in particular, its path. */
export async function choiceName(offer: string): Promise<string> {
  return `choice-${hexOf((await sha256(offer)).subarray(0, NAME_BYTES))}`;
}

/** What the signed inputs say of the offer that has this state. */
export async function readChoice(
  inputs: Record<string, unknown>,
  sealedState: string,
): Promise<'accepted' | 'declined' | 'missing'> {
  const choice = inputs[await choiceName(sealedState)];
  if (typeof choice !== 'string' || choice === '') return 'missing';
  // In any language: the press may be answered in another than the Snap was drawn in.
  return LOCALES.some((locale) => choice === m.common_cancel({}, { locale }))
    ? 'declined'
    : 'accepted';
}

/** Reads `Press.placeChosen` from what was signed. `sealedState` is given only if it has been verified. */
export async function readPlace(
  { env, query, settings }: Visit,
  { cast, frame, inputs = {}, isInApp }: Proof,
  { route, sealedState }: { route: Route; sealedState: string | undefined },
  labels: string[],
): Promise<number | undefined> {
  const path = withoutQuery(route);
  let place = -1;
  if (isInApp) place = Number(query.choice);
  else if (frame) {
    if (withoutQuery(frame.url) === screenUrl(env, path)) place = frame.buttonIndex - 1;
  } else if (sealedState || cast?.authorFid === settings.botFid) {
    // Anybody can work out the name for a path, and fill it in on a Snap of their own that posts here.
    // They cannot put that Snap in one of the bot's casts.
    const chosen = inputs[await choiceName(sealedState ?? path)];
    place = labels.findIndex((label) => label === chosen);
  }
  return place in labels ? place : undefined;
}
