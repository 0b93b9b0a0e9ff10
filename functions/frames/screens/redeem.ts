import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
import { shortHex } from '#shared/chain/short-hex.ts';
import { codeDigest } from '#shared/codes/code.ts';
import { type Redemption, type Refused, REFUSALS } from '#shared/codes/redemption.ts';
import { freshProfiles } from '#platforms/farcaster/accounts/fresh-profiles.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Screen, View } from '../screen.ts';
import { HOME, notice } from '../views.ts';

type Result = Refused | (Redemption & { token: TokenUnits });

declare global {
  interface CallShapes {
    redeem_as_fid: { result: Result };
  }
}

function form(problem?: string): View {
  return {
    title: m.redeem_title(),
    text: m.redeem_screen_text(),
    input: { label: m.redeem_screen_input() },
    buttons: [{ kind: 'post', label: m.redeem_label(), to: 'redeem', action: 'redeem' }, HOME],
    problem,
  };
}

export default {
  show: () => form(),
  actions: {
    async redeem({ actor, database, env, input }) {
      if (!input) return form(m.redeem_type_first());
      const fid = String(actor.fid);
      // Never the stored address: it may have been removed because its key was lost.
      const profiles = await freshProfiles(env, [actor.fid]);
      if (!profiles) return form(m.redeem_no_lookup());
      const address = profiles[0]?.addresses?.[0];
      if (!address) return form(m.screen_verify_address());

      await database.call('record_farcaster_users', profiles);
      const result = await database.call('redeem_as_fid', fid, await codeDigest(input), address);
      if ('refusal' in result) return form(REFUSALS[result.cause ?? result.refusal].message());
      const title = m.redeem_yours({ amount: formatTokenAmount(result.amount, result.token) });
      const wallet = shortHex(address);
      return notice(
        'success',
        title,
        result.status === 'paid'
          ? m.redeem_paid_to({ wallet })
          : m.redeem_on_its_way_to({ wallet }),
        [HOME],
      );
    },
  },
} satisfies Screen;
