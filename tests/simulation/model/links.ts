// docs/community/linking.md: Reversing a link.
import { DAY } from './clock.ts';
import { link } from './members.ts';
import { applying, type Member, type Model, type Tip } from './state.ts';

export const REVERSAL_WINDOW = 7 * DAY;

const copyOf = (member: Member): Member => ({
  ...member,
  accounts: [...member.accounts],
  given: [...member.given],
  received: [...member.received],
  bonuses: [...member.bonuses],
  attended: new Set(member.attended),
});

/** What changes when something happens to a joined member that this model does not take apart again. */
const otherFacts = (model: Model, member: Member) => [
  ...member.accounts,
  ...[...model.accounts.values()].flatMap(({ bound }) => (bound?.to === member ? [bound] : [])),
  member.bonuses.length,
  member.attended.size,
  member.affiliate,
  member.affiliate?.events.length,
  model.epochs.length,
  model.epochs.at(-1)?.status,
];

/** Links two members, and gives what is needed to part them again. */
export function linkReversibly(model: Model, member: Member, other: Member) {
  const accounts = [...model.accounts.values()];
  const sides = [member, other].map((self) => ({
    self,
    was: copyOf(self),
    linkedAt: self.accounts.map(({ linkedAt }) => linkedAt),
    bound: accounts.flatMap(({ bound }) => (bound?.to === self ? [bound] : [])),
  }));
  link(model, member, other);
  return { member, sides, at: model.clock.now, facts: otherFacts(model, member), reversed: false };
}

export type LoggedLink = ReturnType<typeof linkReversibly>;

/** The refusals that apply, or nothing if the model cannot say. With none, it has reversed the link. */
export function reverse(model: Model, logged: LoggedLink, later: LoggedLink[]) {
  const { member, sides, at, facts } = logged;
  if (logged.reversed) return ['already_reversed'];
  if (model.clock.now >= at + REVERSAL_WINDOW) return ['too_late'];
  if (later.some((one) => !one.reversed && one.sides.some(({ self }) => self === member))) {
    return ['linked_since'];
  }
  const now = otherFacts(model, member);
  if (now.length !== facts.length || now.some((fact, place) => fact !== facts[place])) return;
  if (sides.every(({ was }) => was.affiliate) || model.epochs.at(-1)?.status === 'assigning')
    return;

  const since = (side: 'given' | 'received') =>
    member[side].filter(
      (tip) => !tip.takenBack && !sides.some(({ was }) => was[side].includes(tip)),
    );
  const sidesFor = (tip: Tip) =>
    sides.filter(({ was }) => was.accounts.some(({ platform }) => platform === tip.platform));
  const received = since('received');
  const refusals = applying({
    spent_since: since('given').length > 0,
    unclear_tips: received.some((tip) => sidesFor(tip).length > 1),
  });
  if (refusals.length > 0) return refusals;
  // Its undo would depend on which of the two members was kept.
  if (member.given.length > sides[0]!.was.given.length + sides[1]!.was.given.length) return;

  const { hidden, blocked } = member;
  const wasHidden = sides.some(({ was }) => was.hidden);
  for (const { self, was, linkedAt, bound } of sides) {
    Object.assign(self, { affiliate: undefined, chosenWallet: undefined }, copyOf(was), {
      hidden: hidden && (was.hidden || !wasHidden),
      blocked,
    });
    self.received.push(...received.filter((tip) => sidesFor(tip)[0]!.self === self));
    self.accounts.forEach((one, place) =>
      Object.assign(one, { member: self, linkedAt: linkedAt[place] }),
    );
    for (const tip of self.given) tip.sender = self;
    for (const tip of self.received) tip.recipient = self;
    for (const one of bound) one.to = self;
    for (const event of self.affiliate?.events ?? []) event.owner = self;
    model.members.add(self);
    model.touched.add(self);
  }
  if (received.length > 0) model.met.push('a reversal sorts later tips');
  logged.reversed = true;
  return [];
}
