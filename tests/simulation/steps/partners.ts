import { DAY, MINUTE } from '../model/clock.ts';
import { findWallet } from '../model/members.ts';
import { applying, sum } from '../model/state.ts';
import { sql, type Kind } from '../step.ts';
import { ADMIN, perWorld, type World } from '../world.ts';

interface PartnerKey {
  perEvent: number | null;
  perDay: number | null;
  awarded: { amount: number; at: number }[];
}

const partnerOf = perWorld<{ key?: PartnerKey }>(() => ({}));

const someCaps = ({ random }: World) => ({
  perEvent: random.pick([null, 40, 40]),
  perDay: random.pick([null, 60, 60, 60]),
});

export const partnerSteps: Record<string, Kind> = {
  'cap a partner key': {
    weight: 4,
    make(world) {
      const partner = partnerOf(world);
      const { perEvent, perDay } = someCaps(world);
      const isNew = !partner.key;
      partner.key = { awarded: [], ...partner.key, perEvent, perDay };
      const call = isNew
        ? sql`row(
            bren.set_point_rule('SAMPLE', 0, '1', null),
            sim.keep('partner', bren.create_partner_key('Sample', 'SAMPLE', ${perEvent}, ${perDay})))`
        : sql`bren.set_partner_key_caps(sim.kept('partner', 'id')::bigint, ${perEvent}, ${perDay})`;
      return { as: ADMIN, call };
    },
  },

  "receive a partner's event": {
    weight: 14,
    refusals: ['over_event_cap', 'over_daily_cap'],
    make(world) {
      const { random, model } = world;
      const { key } = partnerOf(world);
      const known = world.wallets.filter(
        (one) => findWallet(model, one) && !model.verifiers.has(one),
      );
      const walletAddress = random.recent(known, 12);
      if (!key || !walletAddress) return;
      const { member } = findWallet(model, walletAddress)!;

      const amount = random.between(10, 50);
      const latest = key.awarded.at(-1);
      if (latest) world.approach(latest.at + DAY, 120 * MINUTE);
      const { now, today } = model.clock;
      const inADay = sum(key.awarded.filter(({ at }) => at > now - DAY));
      const refusals = applying({
        over_event_cap: amount > (key.perEvent ?? Infinity),
        over_daily_cap: inADay + amount > (key.perDay ?? Infinity),
        member_blocked: member.blocked,
      });
      const event = { walletAddress, event: 'SAMPLE', platform: 'SAMPLE', amount };
      const call = sql`bren.receive_partner_event(sim.kept('partner', 'key'), ${event})`;
      model.touched.add(member);
      if (refusals.length > 0) return { call, refusals };

      key.awarded.push({ amount, at: now });
      member.bonuses.push({ amount, day: today, at: now });
      // Events come in bursts, which is when a day's cap is met.
      if (random.chance(0.7)) world.urged.push("receive a partner's event");
      return { call };
    },
  },
};
