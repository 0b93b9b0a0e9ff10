import { DAY, MINUTE } from '../model/clock.ts';
import { linkReversibly, type LoggedLink, REVERSAL_WINDOW, reverse } from '../model/links.ts';
import { ensureAccount, findWallet, keyOf, linkedWallets, unlink } from '../model/members.ts';
import { applying, type Account, type Member } from '../model/state.ts';
import { sql, type Kind } from '../step.ts';
import { ADMIN, perWorld, type World } from '../world.ts';
import { compose, sendTip, userOf } from './messages.ts';

interface Link {
  label: string;
  account: Account;
  expiresAt: number;
  state: 'unused' | 'used' | 'withdrawn';
}

const links = perWorld(() => [] as Link[]);

const logged = perWorld(() => [] as LoggedLink[]);

function link(world: World, member: Member, other: Member) {
  if (member !== other) logged(world).push(linkReversibly(world.model, member, other));
}

function withdrawLinks(world: World, account: Account) {
  for (const one of links(world)) {
    if (one.account === account && one.state === 'unused') one.state = 'withdrawn';
  }
}

/** No rule says whose choice of wallet a link keeps, so such a link is left out. */
const haveBothChosen = (one: Member, other?: Member) =>
  one.chosenWallet && other?.chosenWallet && one.chosenWallet !== other.chosenWallet;

export const memberSteps: Record<string, Kind> = {
  'sign up': {
    weight: 8,
    make(world) {
      const email = `member${world.next()}@sample.example`;
      const account = ensureAccount(world.model, 'email', email);
      world.signIns.push(account);
      world.model.touched.add(account.member);
      return { as: email, call: sql`row(sim.sign_up(${email}), bren.require_member())` };
    },
  },

  'ask for a link': {
    weight: 14,
    make(world) {
      const { random, model } = world;
      const last = random.chance(0.5) ? world.unlinked.at(-1) : links(world).at(-1)?.account;
      const again = random.chance(0.45) && last;
      const account = again || model.accounts.get(keyOf(world.user()));
      if (!account) return;
      withdrawLinks(world, account);
      const label = `link ${world.next()}`;
      const expiresAt = model.clock.now + 15 * MINUTE;
      if (random.chance(0.2)) world.urged.push('ask for a link');
      world.urged.push(...random.several(1, 2, () => 'open a link'));
      links(world).push({ label, account, expiresAt, state: 'unused' });
      const token = sql`bren.issue_link_token((sim.account(${keyOf(account)})).id)`;
      return { call: `${sql`sim.keep(${label},`} to_jsonb(${token})) is not null` };
    },
  },

  'open a link': {
    weight: 8,
    refusals: ['unknown_token', 'token_used', 'token_expired', 'has_sign_in'],
    make(world) {
      const { random, model } = world;
      const opened = random.any(links(world).slice(random.chance(0.6) ? -1 : -2));
      // After a day, which refusal it gets depends on whether it has been pruned.
      if (!opened || opened.expiresAt + DAY < model.clock.now) return;
      const { account, state, expiresAt } = opened;
      const formerOwner = random.chance(0.6) && account.bound?.to.accounts;
      const signIn =
        (formerOwner && formerOwner.find(({ platform }) => platform === 'email')) || world.signIn();
      if (!signIn || haveBothChosen(signIn.member, account.member)) return;
      world.approach(expiresAt, 15 * MINUTE, 0.15);

      const [member, other] = [signIn.member, account.member];
      const step = { as: signIn.id, call: sql`bren.link_account(sim.kept(${opened.label}))` };
      model.touched.add(member).add(other);
      if (state === 'used' && member === other) return step;
      if (state !== 'unused') {
        return { ...step, refusals: [state === 'used' ? 'token_used' : 'unknown_token'] };
      }
      const refusals = applying({
        token_expired: expiresAt <= model.clock.now,
        has_sign_in: member !== other && (world.emailOf(other) ?? linkedWallets(other)[0]),
        blocked: member.blocked || other.blocked,
      });
      if (refusals.length > 0) return { ...step, refusals };
      opened.state = 'used';
      link(world, member, other);
      return step;
    },
  },

  'link a wallet': {
    weight: 14,
    make(world) {
      const { random, model } = world;
      const signIn = world.signIn();
      const anothers = random.chance(0.2) && world.signIn();
      const wallet = (anothers && linkedWallets(anothers.member)[0]) || world.wallet();
      const owner = findWallet(model, wallet)?.member;
      if (!signIn || haveBothChosen(signIn.member, owner)) return;
      const { member } = signIn;
      const step = { as: signIn.id, call: sql`sim.link_wallet(${wallet})` };
      model.touched.add(member);
      if (member.blocked || owner?.blocked) return { ...step, refusals: ['blocked'] };

      const account = ensureAccount(model, 'wallet', wallet);
      link(world, member, account.member);
      if (owner !== member) account.linkedAt = model.clock.now;
      return step;
    },
  },

  'tip someone who was just linked': {
    weight: 5,
    make(world) {
      const last = logged(world).at(-1);
      const to = last?.member.accounts.map((one) => userOf(world, one)).find(Boolean);
      if (!to) return;
      world.urged.push('reverse a link');
      const message = compose(world, [world.user(to.platform), to]);
      return sendTip(world, message, [{ amount: 1, named: [to] }]);
    },
  },

  'reverse a link': {
    weight: 14,
    refusals: ['already_reversed', 'too_late', 'linked_since', 'spent_since'],
    make(world) {
      const all = logged(world);
      const isTippedSince = ({ member, at }: LoggedLink) =>
        member.received.some(({ paidAt }) => paidAt! > at);
      const tipped =
        world.random.chance(0.5) &&
        all.slice(-5).filter((one) => !one.reversed && isTippedSince(one));
      const chosen =
        (tipped && world.random.any(tipped)) ||
        world.random.recent(all, world.random.chance(0.2) ? 40 : 5);
      if (!chosen) return;
      world.approach(chosen.at + REVERSAL_WINDOW, DAY);
      const place = all.indexOf(chosen);
      const refusals = reverse(world.model, chosen, all.slice(place + 1));
      if (!refusals) return;
      if (refusals.length === 0) {
        for (const one of chosen.sides.flatMap(({ self }) => self.accounts))
          withdrawLinks(world, one);
      }
      const call = sql`bren.reverse_link((select id from bren.links order by id offset ${place} limit 1), 'Sample')`;
      return { as: ADMIN, call, refusals };
    },
  },

  unlink: {
    weight: 25,
    refusals: ['not_linked', 'current_sign_in'],
    make(world) {
      const { random } = world;
      const signIn = world.signIn();
      if (!signIn) return;
      const owner = random.chance(0.1) ? world.signIn()! : signIn;
      const account = random.any(owner.member.accounts)!;
      const refusals = applying({
        not_linked: account.member !== signIn.member,
        current_sign_in: account === signIn,
        holds_role: account.isAdmin && (!signIn.isAdmin || signIn.member.blocked),
        blocked: signIn.member.blocked && account.platform === 'email',
      });
      if (refusals.length === 0) {
        account.isAdmin = false;
        unlink(world.model, account);
        withdrawLinks(world, account);
        if (account.platform !== 'email' && account.platform !== 'wallet') {
          world.unlinked.push(account);
        }
      }
      const call = sql`bren.unlink_account((sim.account(${keyOf(account)})).id)`;
      return { as: signIn.id, call, refusals };
    },
  },

  'deactivate or bring back': {
    weight: 5,
    make(world) {
      const account = world.model.accounts.get(keyOf(world.user('slack')));
      if (!account) return;
      account.deactivated = world.random.chance(0.4);
      return {
        call: sql`bren.update_account('slack', ${account.id}, 'Sample', ${account.deactivated}, bren.now())`,
      };
    },
  },

  'hide or show': {
    weight: 5,
    make(world) {
      const signIn = world.signIn();
      if (!signIn) return;
      signIn.member.hidden = world.random.chance(0.3);
      return { as: signIn.id, call: sql`bren.set_my_visibility(${signIn.member.hidden})` };
    },
  },
};
