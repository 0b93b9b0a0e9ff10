// A Snap signs its inputs, and not which button was pressed. So whoever passes a press on could send
// a Cancel to the address of the button beside it. Where a button spends what its state says, the
// choice is therefore an input, under a name that belongs to that one offer.
import { hexOf } from '#shared/lib/hex.ts';
import { sha256 } from '#shared/lib/sha256.ts';
import { LOCALES } from '#shared/wording/generated/locales.ts';
import * as m from '#shared/wording/messages.ts';

const NAME_BYTES = 12;

export async function choiceName(sealedState: string): Promise<string> {
  return `choice-${hexOf((await sha256(sealedState)).subarray(0, NAME_BYTES))}`;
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
