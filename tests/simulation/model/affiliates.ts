// docs/community/events.md: Approval, The budget, and Redeeming.
import { applying, sumTokens, type Event, type Member, type Model } from './state.ts';

export const BURN_ADDRESS = `0x${'dead'.padStart(40, '0')}`;

const hasEnded = (model: Model, event: Event) =>
  event.cancelled || event.expiresAt <= model.clock.now;

export const openCodes = (model: Model, event: Event) =>
  hasEnded(model, event) ? [] : event.codes.filter((code) => !code.paid && !code.cancelled);

export function budgetOf(model: Model, { affiliate }: Member) {
  if (affiliate?.since === undefined) return null;
  const monday = model.clock.firstDay('week');
  const reserved = sumTokens(affiliate.events.flatMap((event) => openCodes(model, event)));
  const redeemed = sumTokens(
    affiliate.events.flatMap(({ codes }) => codes.filter(({ paid }) => paid && paid.day >= monday)),
  );
  const left = affiliate.allocation - reserved - redeemed;
  return { status: affiliate.status, available: left > 0n ? left : 0n, reserved, redeemed };
}

/** How many Mondays have come since the member's budget was opened. */
export function resetsOf(model: Model, { affiliate }: Member) {
  const monday = model.clock.firstDay('week');
  return (monday - (affiliate?.since ?? monday)) / 7;
}

export function joinAffiliates(model: Model, member: Member, other: Member) {
  for (const event of other.attended) member.attended.add(event);
  const [ours, theirs] = [member.affiliate, other.affiliate];
  for (const event of theirs?.events ?? []) event.owner = member;
  member.affiliate ??= theirs;
  if (!ours || !theirs) return;

  if (ours.since !== undefined && theirs.since !== undefined) {
    model.resetsOfMerged += resetsOf(model, other);
    model.met.push('two budgets are joined');
  }
  ours.since ??= theirs.since;
  ours.events.push(...theirs.events);
  if (theirs.allocation > ours.allocation) ours.allocation = theirs.allocation;
  ours.status = (['suspended', 'approved', 'pending', 'rejected'] as const).find(
    (status) => status === ours.status || status === theirs.status,
  )!;
}

export interface Guest {
  /** The address that they gave, or else their linked wallets. The first is paid. */
  wallets: string[];
  /** Whoever is signed in, and the owner of the wallet that is paid. */
  members: Member[];
}

export function redeem(model: Model, event: Event, index: number, { wallets, members }: Guest) {
  const code = event.codes[index]!;
  model.touched.add(event.owner);
  if (code.paid && wallets.includes(code.paid.to)) {
    model.met.push('a redemption is repeated');
  } else {
    const [to] = wallets;
    const theirs = [to, ...members.flatMap(({ accounts }) => accounts.map(({ id }) => id))];
    const hadOne =
      members.some(({ attended }) => attended.has(event)) ||
      event.codes.some(({ paid }) => paid && theirs.includes(paid.to));
    const refusals = applying({
      used: code.paid,
      cancelled: code.cancelled || event.cancelled,
      expired: event.expiresAt <= model.clock.now,
      not_started: (event.startsAt ?? 0) > model.clock.now,
      paused: event.owner.affiliate!.status === 'suspended' || event.owner.blocked,
      bad_address: to === BURN_ADDRESS || members.some(({ blocked }) => blocked),
      address_required: !to,
      already_had_one: event.onePerWallet && hadOne,
    });
    if (refusals.length > 0) return { refusals };
    code.paid = { to: to!, day: model.clock.today };
    model.payouts.push({ amount: code.amount, at: model.clock.now });
    for (const { attended } of members) attended.add(event);
  }
  return { result: { amount: code.amount, address: code.paid.to } };
}
