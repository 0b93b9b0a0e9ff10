// docs/reference/rules.md: Members, and Allowances.
import { joinAffiliates } from './affiliates.ts';
import { DAY, iso } from './clock.ts';
import { sum, type Account, type Member, type Model, type Platform } from './state.ts';

export const keyOf = ({ platform, id }: { platform: Platform; id: string }) => `${platform}/${id}`;

function newMember(model: Model): Member {
  const member: Member = {
    accounts: [],
    given: [],
    received: [],
    bonuses: [],
    hidden: false,
    blocked: false,
    attended: new Set(),
    assignedPoints: 0,
    confirmed: [],
  };
  model.members.add(member);
  return member;
}

export const findWallet = (model: Model, id: string) =>
  model.accounts.get(keyOf({ platform: 'wallet', id }));

export function ensureAccount(model: Model, platform: Platform, id: string): Account {
  const known = model.accounts.get(keyOf({ platform, id }));
  if (known) return known;
  const member = newMember(model);
  const place = model.accounts.size;
  const account = { platform, id, member, place, linkedAt: model.clock.now, addresses: [] };
  member.accounts.push(account);
  model.accounts.set(keyOf(account), account);
  return account;
}

/** A Telegram name has one owner, and a message older than its last change moves nothing. */
export function rename(model: Model, account: Account, handle: string | null, sentAt: number) {
  const { name } = account;
  if (name?.handle === handle) return;
  if (name && sentAt < name.since) return void model.met.push('an outdated name');
  if (name?.handle) model.telegramHandles.delete(name.handle);

  const owner = handle === null ? undefined : model.telegramHandles.get(handle);
  const isFree = !owner || owner.name!.since <= sentAt;
  account.name = { handle: isFree ? handle : null, since: sentAt };
  if (!isFree || handle === null) return;
  model.telegramHandles.set(handle, account);
  if (owner) {
    owner.name = { handle: null, since: sentAt };
    model.met.push('a name changes hands');
  }
}

const boundTo = (model: Model, { bound }: Account) =>
  bound && bound.day >= model.clock.firstDay(model.period) ? bound.to : undefined;

/** The one member for whom an account's tiers can count just now. */
function beneficiaryOf(model: Model, account: Account): Member {
  const verifier = model.verifiers.get(account.id);
  return boundTo(model, account) ?? (verifier ? beneficiaryOf(model, verifier) : account.member);
}

function bind(model: Model, account: Account) {
  account.bound = { to: beneficiaryOf(model, account), day: model.clock.today };
  model.touched.add(account.bound.to);
}

const mayHaveTipped = ({ accounts, given }: Member) =>
  given.length > 0 || accounts.some(({ platform }) => !['wallet', 'email'].includes(platform));

export function verify(model: Model, account: Account, addresses: string[]) {
  for (const address of new Set([...account.addresses, ...addresses])) {
    const last = model.verifiers.get(address);
    const isVerified = addresses.includes(address);
    if (isVerified === (last === account)) continue;

    const wallet = findWallet(model, address);
    if (wallet) model.touched.add(wallet.member);
    if (wallet?.listedAs && (last || mayHaveTipped(wallet.member))) {
      bind(model, wallet);
      model.met.push('a listed address moves');
    }
    if (isVerified) model.verifiers.set(address, account);
    else model.verifiers.delete(address);
  }
  const lost = account.addresses.filter((address) => !addresses.includes(address));
  if (account.member.blocked) (account.dropped ??= []).push(...lost);
  account.addresses = addresses;
}

function tiersOf(model: Model, account: Account) {
  const counts = (one: Account) => beneficiaryOf(model, one) === account.member;
  const isWithVerifier = model.verifiers.has(account.id) && !boundTo(model, account);
  if (isWithVerifier || !counts(account)) return [];
  const listedAddresses = account.addresses.map((address) => {
    const wallet = findWallet(model, address);
    return model.verifiers.get(address) === account && wallet && counts(wallet) && wallet.listedAs;
  });
  const roles =
    account.roles && account.roles.since > model.clock.now - 14 * DAY ? account.roles.ids : [];
  return [
    account.platform.toUpperCase(),
    account.listedAs,
    account.hasBadge && 'POWER_BADGE',
    ...listedAddresses,
    ...roles.map((id) => model.roleTiers.get(id)),
  ];
}

export function allowanceOf(model: Model, member: Member) {
  const tiers = member.accounts.flatMap((account) => tiersOf(model, account));
  const total = Math.max(0, ...tiers.map((tier) => (tier && model.tiers[tier]) || 0));
  const firstDay = model.clock.firstDay(model.period);
  const spent = sum(member.given.filter((tip) => tip.day >= firstDay && !tip.takenBack));
  const resetsAt = iso(model.clock.endOf(model.period));
  return { total, remaining: Math.max(0, total - spent), resetsAt };
}

export function link(model: Model, member: Member, other: Member) {
  if (member === other) return;
  for (const account of model.accounts.values()) {
    if (account.member === other) account.member = member;
    if (account.bound?.to === other) account.bound.to = member;
  }
  for (const tip of other.given) tip.sender = member;
  for (const tip of other.received) tip.recipient = member;
  member.accounts.push(...other.accounts);
  member.given = member.given.concat(other.given).sort((a, b) => a.at - b.at);
  member.received = member.received.concat(other.received);
  member.bonuses.push(...other.bonuses);
  member.hidden ||= other.hidden;
  member.assignedPoints += other.assignedPoints;
  member.confirmed.push(...other.confirmed);
  for (const share of model.epochs.at(-1)?.assigned ?? []) {
    if (share.member === other) share.member = member;
  }
  member.chosenWallet ??= other.chosenWallet;
  joinAffiliates(model, member, other);
  model.members.delete(other);
  model.touched.add(member);

  if (other.accounts.some((account) => boundTo(model, account) === member)) {
    model.met.push('an account is linked back');
  }
}

export function unlink(model: Model, account: Account) {
  bind(model, account);
  const left = account.member;
  const { hidden, blocked } = left;
  left.accounts = left.accounts.filter((other) => other !== account);
  account.member = Object.assign(newMember(model), { accounts: [account], hidden, blocked });
  model.touched.add(left).add(account.member);
}

/** In the order in which they were linked. */
export const linkedWallets = (member: Member) =>
  member.accounts
    .filter(({ platform }) => platform === 'wallet')
    .sort((a, b) => a.linkedAt - b.linkedAt)
    .map(({ id }) => id);
