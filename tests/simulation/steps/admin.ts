import { labelOf } from '../model/boards.ts';
import { unassignedPoints } from '../model/claims.ts';
import { ensureAccount, keyOf } from '../model/members.ts';
import { sum } from '../model/state.ts';
import { takeBack } from '../model/tips.ts';
import { sql, type Kind } from '../step.ts';
import { ADMIN, type World } from '../world.ts';

const LISTS = ['ALLIES', 'SPLITTERS', 'WHITELISTED', 'INVITED', 'FOLLOWER'] as const;

const someMember = (world: World) => world.model.accounts.get(keyOf(world.user()))?.member;

export const adminSteps: Record<string, Kind> = {
  void: {
    weight: 25,
    refusals: ['already_taken_back'],
    make({ random, model }) {
      const tip = random.recent(model.tips, 150);
      if (!tip) return;
      const call = sql`bren.void_tip(sim.tip(${tip.platform}, ${tip.key}, ${tip.position}), 'Sample mistake')`;
      if (tip.takenBack) return { as: ADMIN, call, refusals: ['already_taken_back'] };
      takeBack(model, tip);
      if (tip.day < model.clock.firstDay(model.period)) model.met.push('a void after the reset');
      if (tip.recipient && unassignedPoints(model, tip.recipient) < 0) {
        model.met.push('a void leaves a debt');
      }
      return { as: ADMIN, call };
    },
  },

  'give a bonus': {
    weight: 12,
    refusals: ['more_than_awarded'],
    make(world) {
      const { random, model } = world;
      const member = someMember(world);
      if (!member) return;
      const amount = random.between(1, 60) * (random.chance(0.35) ? -1 : 1);
      const call = sql`bren.give_bonus(sim.member(${labelOf(member)}), ${amount}, 'Sample bonus', md5(${world.next()})::uuid)`;
      model.touched.add(member);
      if (sum(member.bonuses) + amount < 0) {
        return { as: ADMIN, call, refusals: ['more_than_awarded'] };
      }
      member.bonuses.push({ amount, day: model.clock.today, at: model.clock.now });
      return { as: ADMIN, call: random.chance(0.3) ? `row(${call}, ${call})` : call };
    },
  },

  'set a tier': {
    weight: 18,
    make(world) {
      const { random, model } = world;
      const { platform, id } = random.chance(0.5)
        ? { platform: 'wallet' as const, id: world.wallet() }
        : world.user(random.pick(['farcaster', 'farcaster', 'telegram', 'slack']));
      const isKnown = model.accounts.has(keyOf({ platform, id }));
      const account = ensureAccount(model, platform, id);
      account.listedAs = isKnown && random.chance(0.25) ? undefined : random.pick(LISTS);
      model.touched.add(account.member).add((model.verifiers.get(id) ?? account).member);
      return { as: ADMIN, call: sql`bren.set_tier(${platform}, ${id}, ${account.listedAs})` };
    },
  },

  'give a role a tier': {
    weight: 8,
    make({ random, model }) {
      const role = random.any([...model.roleTiers.keys()]);
      if (!role) return;
      const tier = random.chance(0.25) ? undefined : random.pick(LISTS);
      model.roleTiers.set(role, tier);
      for (const { roles, member } of model.accounts.values()) {
        if (roles?.ids.includes(role)) model.touched.add(member);
      }
      return { as: ADMIN, call: sql`bren.set_role_tier(sim.discord_server(), ${role}, ${tier})` };
    },
  },

  'block or unblock': {
    weight: 6,
    make(world) {
      const blocked = [...world.model.members].filter((member) => member.blocked);
      const member = blocked.length > world.random.between(0, 2) ? blocked[0] : someMember(world);
      if (!member) return;
      member.blocked = !member.blocked;
      const call = sql`bren.set_blocked(sim.member(${labelOf(member)}), ${member.blocked})`;
      return { as: ADMIN, call };
    },
  },

  'change the settings': {
    weight: 5,
    make({ random, model }) {
      model.period = random.chance(0.25) ? 'day' : 'week';
      model.valueRequired = random.chance(0.2);
      const tier = random.pick([
        'TELEGRAM',
        'SLACK',
        'DISCORD',
        'DISCORD',
        'POWER_BADGE',
        ...LISTS,
      ]);
      model.tiers[tier] = random.pick([100, 300, 500, 800]);
      const call = sql`sim.configure(${model.period}, ${model.valueRequired}, ${tier}, ${model.tiers[tier]})`;
      return { as: ADMIN, call };
    },
  },
};
