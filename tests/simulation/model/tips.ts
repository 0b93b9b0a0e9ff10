// docs/reference/rules.md: Tips, and Refusals.
import { DAY, MINUTE } from './clock.ts';
import { allowanceOf } from './members.ts';
import {
  applying,
  sum,
  type Account,
  type Award,
  type Member,
  type Model,
  type Tip,
} from './state.ts';

export const HOLD = 30 * DAY;
export const UNDO_WINDOW = 5 * MINUTE;

export function takeBack(model: Model, tip: Tip) {
  tip.takenBack = true;
  model.held.delete(tip);
  model.touched.add(tip.sender).add(tip.recipient ?? tip.sender);
}

export const isGroup = (chat: string) => chat.startsWith('-');

const reaches = ({ chat, by }: NonNullable<Tip['given']>, group: string) =>
  isGroup(chat) ? chat === group : by.shownIn?.has(group);

/** An account writes in a group, and collects the tips that wait there for its name. */
export function speak(model: Model, account: Account, group: string, handle: string | null) {
  const isCurrent = account.name!.handle === handle;
  account.shownIn ??= new Map();
  account.shownIn.set(group, isCurrent ? handle : (account.shownIn.get(group) ?? null));
  const owner = account.member;
  for (const tip of model.held) {
    if (!isCurrent || tip.heldFor !== handle) continue;
    if (!reaches(tip.given!, group)) {
      model.met.push('a name is seen in the wrong group');
    } else if (model.clock.now >= tip.at + HOLD) {
      model.met.push('a name is seen too late');
    } else if (owner === tip.sender || owner.blocked) {
      takeBack(model, tip);
      model.met.push('a held tip goes back');
    } else {
      model.held.delete(tip);
      owner.received.push(Object.assign(tip, { recipient: owner, paidAt: model.clock.now }));
      model.touched.add(owner);
      model.met.push('a held tip is released');
    }
  }
}

/** The member whom a name means in this message, or the name itself if the tip must be held. */
function whoIsNamed(
  model: Model,
  handle: string,
  given: NonNullable<Tip['given']>,
  shown: Account[],
) {
  const owner = model.telegramHandles.get(handle);
  if (!owner) return handle;
  const isAwaited = [...model.held].some(
    (tip) => tip.heldFor === handle && model.clock.now < tip.at + HOLD,
  );
  const isSeen = [...(owner.shownIn ?? [])].some(
    ([group, as]) =>
      as === handle && (reaches(given, group) || (!isAwaited && given.by.shownIn?.has(group))),
  );
  if (isSeen || shown.includes(owner) || owner.member === given.by.member) return owner.member;
  model.met.push('a name is known only from elsewhere');
  return handle;
}

export function give(
  model: Model,
  from: Account,
  key: string,
  awards: Award[],
  value: Tip['value'],
  chat: string,
  shown = awards.flatMap(({ to }) => to).filter((one) => typeof one !== 'string'),
) {
  const { member: sender, platform } = from;
  const given = { chat, by: from };
  const shares = new Map<Member | string, number>();
  for (const { amount, to } of awards) {
    const named = to.map((one) =>
      typeof one === 'string' ? whoIsNamed(model, one, given, shown) : one.member,
    );
    for (const who of new Set(named)) shares.set(who, (shares.get(who) ?? 0) + amount);
  }
  const members = [...shares.keys()].filter((who) => typeof who !== 'string');
  for (const member of members) model.touched.add(member);

  const { total, remaining } = allowanceOf(model, sender);
  const cost = [...shares.values()].reduce((a, b) => a + b);
  const refusals = applying({
    sender_blocked: sender.blocked,
    no_verified_address: platform === 'farcaster' && from.addresses.length === 0,
    self_tip: shares.has(sender),
    too_many_recipients: shares.size > 10,
    recipient_blocked: members.some((member) => member.blocked),
    value_required: model.valueRequired && value === null,
    no_allowance: total === 0,
    over_allowance: total > 0 && cost > remaining,
  });
  if (refusals.length > 0) return { refusals };

  const { now: at, today: day } = model.clock;
  const tips = [...shares].map(([who, amount], position) => {
    const tip: Tip = { platform, key, position, sender, amount, value, day, at, takenBack: false };
    if (typeof who === 'string') model.held.add(Object.assign(tip, { heldFor: who, given }));
    else who.received.push(Object.assign(tip, { recipient: who, paidAt: at }));
    sender.given.push(tip);
    model.tips.push(tip);
    return { amount, held: !tip.recipient };
  });
  if (cost === remaining) model.met.push('an allowance is spent to the last point');
  if (tips.length > 1) model.met.push('a message pays several');
  return { result: { kind: 'tipped', tips, value, allowance: allowanceOf(model, sender) } };
}

export function undo(model: Model, sender: Member) {
  const last = sender.given.at(-1);
  const tips = sender.given.filter((tip) => tip.key === last?.key && !tip.takenBack);
  const refusals = applying({
    sender_blocked: sender.blocked,
    nothing_to_undo: tips.length === 0,
    undo_too_late: tips.some((tip) => model.clock.now > tip.at + UNDO_WINDOW),
  });
  if (refusals.length > 0) return { refusals };

  for (const tip of tips) takeBack(model, tip);
  if (last!.day < model.clock.firstDay(model.period)) model.met.push('an undo after the reset');
  return { result: { kind: 'undone', points: sum(tips), allowance: allowanceOf(model, sender) } };
}
