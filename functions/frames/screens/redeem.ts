import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
import { shortHex } from '#shared/chain/short-hex.ts';
import { codeDigest } from '#shared/codes/code.ts';
import { type Redemption, type Refused, REFUSALS } from '#shared/codes/redemption.ts';
import { freshProfiles } from '#platforms/farcaster/accounts/fresh-profiles.ts';
import type { Screen, View } from '../screen.ts';
import { HOME, notice } from '../views.ts';

type Result = Refused | (Redemption & { token: TokenUnits });

function form(problem?: string): View {
  return {
    title: 'Redeem a code',
    text: 'Type the code on your card. The tokens go to the primary verified address of your Farcaster account.',
    input: { label: 'The code on your card' },
    buttons: [{ kind: 'post', label: 'Redeem', to: 'redeem', action: 'redeem' }, HOME],
    problem,
  };
}

export default {
  show: () => form(),
  actions: {
    async redeem({ actor, database, env, input }) {
      if (!input) return form('Type the code first.');
      const fid = String(actor.fid);
      // Never the stored address: it may have been removed because its key was lost.
      const profiles = await freshProfiles(env, [actor.fid]);
      if (!profiles)
        return form('Your address could not be looked up. The code is unused, so try again.');
      const address = profiles[0]?.addresses?.[0];
      if (!address) return form('First verify an Ethereum address in your Farcaster settings.');

      await database.call('record_farcaster_users', profiles);
      const result = await database.call<Result>(
        'redeem_as_fid',
        fid,
        await codeDigest(input),
        address,
      );
      if ('refusal' in result) return form(REFUSALS[result.cause ?? result.refusal].message);
      const title = `${formatTokenAmount(result.amount, result.token)} for you`;
      const wallet = shortHex(address);
      return notice(
        'success',
        title,
        `${result.status === 'paid' ? 'Paid' : 'On its way'} to ${wallet}.`,
        [HOME],
      );
    },
  },
} satisfies Screen;
