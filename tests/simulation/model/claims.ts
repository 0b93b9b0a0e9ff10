// docs/community/claims.md: Publishing, and The rules.
import { ALL_TIME, scoreOf } from './boards.ts';
import { linkedWallets } from './members.ts';
import { sum, sumTokens, type Epoch, type Member, type Model } from './state.ts';
import { UNDO_WINDOW } from './tips.ts';

export const walletsOf = (member: Member) => [
  ...linkedWallets(member),
  ...member.accounts.toSorted((a, b) => a.place - b.place).flatMap(({ addresses }) => addresses),
];

export function receivingWallet(member: Member) {
  const wallets = walletsOf(member);
  return wallets.find((wallet) => wallet === member.chosenWallet) ?? wallets[0];
}

/** Below zero, it is a debt. */
export const unassignedPoints = (model: Model, member: Member) =>
  scoreOf(model, member, ALL_TIME).points - member.assignedPoints;

/** What an epoch would take now, if it was previewed at `asOf`. */
export function sharesOf(model: Model, { asOf, rate }: Pick<Epoch, 'asOf' | 'rate'>) {
  const members = [...model.members].flatMap((member) => {
    const wallet = receivingWallet(member);
    if (!wallet || member.blocked) return [];
    const waiting = [
      ...member.received.filter(
        (tip) => !tip.takenBack && (tip.paidAt! > asOf || asOf - tip.at < UNDO_WINDOW),
      ),
      ...member.bonuses.filter(({ at, amount }) => at > asOf && amount > 0),
    ];
    const points = unassignedPoints(model, member) - sum(waiting);
    return points > 0 ? [{ member, wallet, points, amount: BigInt(points) * rate }] : [];
  });
  const barred = [...model.members]
    .filter(({ blocked }) => blocked)
    .flatMap((member) => [
      ...walletsOf(member),
      ...member.accounts.flatMap(({ dropped = [] }) => dropped),
    ]);
  const grants = model.grants.filter(({ at, wallet }) => at <= asOf && !barred.includes(wallet));
  const byWallet = new Map<string, bigint>();
  for (const { wallet, amount } of [...members, ...grants]) {
    byWallet.set(wallet, (byWallet.get(wallet) ?? 0n) + amount);
  }
  return { members, grants, byWallet, amount: sumTokens([...members, ...grants]) };
}

export const newestLeaves = ({ epochs }: Model) =>
  new Map(epochs.findLast(({ status }) => status !== 'abandoned')?.leaves);

export function publish(model: Model, terms: Pick<Epoch, 'asOf' | 'rate'>) {
  const { members, grants } = sharesOf(model, terms);
  for (const member of model.members) member.confirmed = [];
  for (const { member, wallet, points } of members) member.confirmed = [{ wallet, amount: points }];
  const contents = { leaves: newestLeaves(model), added: 0n, grants, assigned: [] };
  model.epochs.push({ status: 'assigning', ...terms, startedAt: model.clock.now, ...contents });
}

export function assign(model: Model, epoch: Epoch) {
  const { members: due, grants: free } = sharesOf(model, epoch);
  const grants = free.filter((grant) => epoch.grants.includes(grant));
  const members = due.flatMap((share) => {
    const confirmed = share.member.confirmed.filter(({ wallet }) => wallet === share.wallet);
    const points = Math.min(share.points, sum(confirmed));
    if (points < share.points) model.met.push('points miss an epoch that is under way');
    return points > 0 ? [{ ...share, points, amount: BigInt(points) * epoch.rate }] : [];
  });
  if (members.length + grants.length === 0) return void model.epochs.pop();
  for (const { member, points } of members) member.assignedPoints += points;
  for (const share of [...members, ...grants]) {
    epoch.leaves.set(share.wallet, (epoch.leaves.get(share.wallet) ?? 0n) + share.amount);
  }
  model.grants = model.grants.filter((grant) => !grants.includes(grant));
  const added = sumTokens([...members, ...grants]);
  Object.assign(epoch, { status: 'sending', added, grants, assigned: members });
}

export function abandon(model: Model, epoch: Epoch) {
  for (const { member, points } of epoch.assigned) member.assignedPoints -= points;
  if (epoch.status === 'sending') model.grants.push(...epoch.grants);
  epoch.status = 'abandoned';
}
