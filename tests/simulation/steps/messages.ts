import { isDeepStrictEqual } from 'node:util';
import type { Intent, Recipient } from '#shared/messages/request.ts';
import { DAY, HOUR, iso, MINUTE } from '../model/clock.ts';
import { allowanceOf, ensureAccount, keyOf, rename, verify } from '../model/members.ts';
import { closeQuestions } from '../model/questions.ts';
import type { Account } from '../model/state.ts';
import { give, HOLD, isGroup, speak, undo, UNDO_WINDOW } from '../model/tips.ts';
import { sql, type Kind, type Step } from '../step.ts';
import { perWorld, VALUES, type ChatUser, type World } from '../world.ts';

const ROLES = ['1', '2', '3'];

/** A paid recipient is shown under their present name, which a rename or a link may have changed. */
const withoutMembersNames = (answer: unknown): unknown =>
  JSON.parse(JSON.stringify(answer ?? null), (_, value) =>
    value?.held === false ? { ...value, name: typeof value.name } : value,
  );

/** Each message that asked for something, and in time the answer that it got. */
const deliveries = perWorld(() => [] as { call: string; sender: Account; answer?: unknown }[]);

/** Shows the model the people of a message. The first of them wrote it. */
export function compose(world: World, shown: ChatUser[], sentAt = world.model.clock.now) {
  const { model } = world;
  const users = [...new Set(shown)];
  const { platform, id: senderId } = users[0]!;
  for (const user of users) {
    const account = ensureAccount(model, platform, user.id);
    if (platform === 'telegram') rename(model, account, user.handle, sentAt);
    if (platform === 'farcaster') {
      verify(model, account, user.addresses);
      account.hasBadge = user.hasBadge;
    }
  }
  const sender = ensureAccount(model, platform, senderId);
  const chat =
    platform === 'telegram' && world.random.chance(0.2)
      ? world.random.pick(['-2', senderId])
      : '-1';
  if (platform === 'telegram' && isGroup(chat)) speak(model, sender, chat, users[0]!.handle);
  model.touched.add(sender.member);
  const senderRoles = platform === 'discord' && ROLES.filter(() => world.random.chance(0.4));
  if (senderRoles) {
    if (sentAt >= (sender.roles?.since ?? 0)) sender.roles = { ids: senderRoles, since: sentAt };
    for (const id of senderRoles) model.roleTiers.set(id, model.roleTiers.get(id));
  }

  const key = `message ${world.next()}`;
  const people = users.map(({ id, handle, addresses, hasBadge }) => ({
    id,
    handle,
    name: `Sample ${id}`,
    ...(platform === 'farcaster' && { addresses, hasBadge }),
  }));
  const inChat = platform !== 'farcaster' && {
    chat: { id: chat, title: 'Sample chat', isPrivate: !isGroup(chat), botPresent: true },
    reply: { target: {}, silentOn: ['tipped'] },
    ...(senderRoles && { senderRoles }),
  };
  const request = { platform, key, sentAt: iso(sentAt), senderId, people, ...inChat };
  const callFor = (intent: Intent) =>
    sql`sim.deliver(${{ ...request, intent, takesPresses: true }})`;
  function send(intent: Intent): Step {
    const call = callFor(intent);
    if (intent.kind === 'none') return { call, result: null };
    const delivery = { call, sender, answer: undefined as unknown };
    deliveries(world).push(delivery);
    return { call, onAnswer: (answer) => (delivery.answer = answer) };
  }
  return { sender, key, chat, callFor, send };
}

export const userOf = (world: World, account?: Account) =>
  Object.values(world.users)
    .flat()
    .find(({ id }) => id === account?.id);

/** An amount, and the people or Telegram names that it is for. */
export interface Named {
  amount: number;
  named: (ChatUser | string)[];
}

export function recipientOn(world: World, platform: ChatUser['platform']): ChatUser | string {
  const { random } = world;
  if (platform !== 'telegram' || random.chance(0.5)) return world.user(platform);
  return (random.chance(0.5) && world.user(platform).handle) || world.looseHandle();
}

export const awardsOf = ({ model }: World, awards: Named[]) => ({
  forModel: awards.map(({ named, amount }) => ({
    amount,
    to: named.map((one) => (typeof one === 'string' ? one : model.accounts.get(keyOf(one))!)),
  })),
  forPostgres: awards.map(({ named, amount }) => ({
    amount,
    recipients: named.map((one): Recipient =>
      typeof one === 'string' ? { kind: 'handle', handle: one } : { kind: 'account', id: one.id },
    ),
  })),
});

export function sendTip(
  world: World,
  { sender, key, chat, send }: ReturnType<typeof compose>,
  awards: Named[],
): Step {
  const { random, model } = world;
  const value = random.chance(0.5) ? random.pick(VALUES) : null;
  const { forModel, forPostgres } = awardsOf(world, awards);
  const expected = give(model, sender, key, forModel, value, chat);
  if (expected.result) closeQuestions(model, sender, forModel);
  return { ...expected, ...send({ kind: 'tip', via: 'text', value, awards: forPostgres }) };
}

function tip(world: World, platform: ChatUser['platform']): Step {
  const { random, model } = world;
  world.approach(model.clock.endOf(model.period), 3 * HOUR, 0.1);
  const justUnlinked = random.chance(0.1) && userOf(world, world.unlinked.at(-1));
  const from =
    justUnlinked && justUnlinked.platform === platform ? justUnlinked : world.user(platform);
  const recipient = () => recipientOn(world, platform);
  const crowd = () =>
    platform === 'telegram'
      ? random.several(10, 11, () => `guest${world.next()}`)
      : world.users[platform].filter((user) => user !== from).slice(-random.between(10, 11));
  const groups = random.several(1, random.chance(0.1) ? 3 : 1, () =>
    random.chance(0.01) ? crowd() : random.several(1, random.chance(0.15) ? 4 : 1, recipient),
  );
  if (groups.some((group) => group.length === 0)) groups.splice(0, Infinity, [recipient()]);

  // Slack sends again for an hour, so a message can be from before the reset. A deferred command is late too.
  const delay =
    ['slack', 'discord'].includes(platform) && random.chance(0.2) ? random.between(0, HOUR) : 0;
  const shown = groups.flat().filter((one) => typeof one !== 'string');
  const message = compose(world, [from, ...shown], model.clock.now - delay);
  const { remaining } = allowanceOf(model, message.sender.member);
  const amount = () =>
    random.chance(0.1)
      ? Math.max(1, remaining + random.between(-1, 1))
      : random.pick([1, 5, 5, 10, 10, random.between(1, 150)]);
  return sendTip(
    world,
    message,
    groups.map((named) => ({ named, amount: amount() })),
  );
}

function takeName(world: World, user: ChatUser, handle: string | null): Step {
  const lose = (loser: ChatUser, next: string | null) =>
    Object.assign(loser, {
      former: { handle: loser.handle, until: world.model.clock.now },
      handle: next,
    });
  const owner = world.users.telegram.find((other) => handle && other.handle === handle);
  if (owner) lose(owner, null);
  lose(user, handle);
  return compose(world, [user]).send({ kind: 'none' });
}

const anywhere = ['self_tip', 'over_allowance'];

export const messageSteps: Record<string, Kind> = {
  'tip on Telegram': {
    weight: 170,
    refusals: [
      ...anywhere,
      'too_many_recipients',
      'no_allowance',
      'value_required',
      'sender_blocked',
      'recipient_blocked',
    ],
    make: (world) => tip(world, 'telegram'),
  },
  'tip on Slack': { weight: 80, refusals: anywhere, make: (world) => tip(world, 'slack') },
  'tip on Discord': { weight: 50, refusals: anywhere, make: (world) => tip(world, 'discord') },
  'tip on Farcaster': {
    weight: 80,
    refusals: [...anywhere, 'no_allowance', 'no_verified_address'],
    make: (world) => tip(world, 'farcaster'),
  },

  'deliver again': {
    weight: 60,
    make(world) {
      const first = world.random.recent(deliveries(world), 150);
      if (!first) return;
      world.model.touched.add(first.sender.member);
      const isFirstAnswer = (answer: unknown) =>
        isDeepStrictEqual(withoutMembersNames(answer), withoutMembersNames(first.answer));
      return { call: `array[${first.call}]`, result: [isFirstAnswer] };
    },
  },

  undo: {
    weight: 40,
    refusals: ['nothing_to_undo', 'undo_too_late'],
    make(world) {
      const { random, model } = world;
      const last = random.recent(model.tips, 3);
      const user = userOf(world, random.any(last?.sender.accounts ?? [])) ?? world.user();
      world.approach(model.clock.endOf(model.period), UNDO_WINDOW, 1);
      if (last) world.approach(last.at + UNDO_WINDOW);
      const { sender, send } = compose(world, [user]);
      return { ...undo(model, sender.member), ...send({ kind: 'undo' }) };
    },
  },

  'change a name': {
    weight: 15,
    make(world) {
      const handle = world.random.chance(0.1) ? null : world.looseHandle();
      return takeName(world, world.user('telegram'), handle);
    },
  },

  'take a name that a tip waits for': {
    weight: 12,
    make(world) {
      const { random, model } = world;
      const held = [...model.held].filter(({ heldFor }) => !model.telegramHandles.has(heldFor!));
      const nextToLapse = held.find(({ at }) => at + HOLD > model.clock.now);
      const waiting = random.chance(0.3) ? nextToLapse : random.recent(held, 5);
      if (!waiting) return;
      world.approach(waiting.at + HOLD, 4 * DAY, 0.8);
      const senders = waiting.sender.accounts.map(({ id }) => id);
      const own = random.chance(0.2) && world.users.telegram.find(({ id }) => senders.includes(id));
      return takeName(world, own || world.user('telegram'), waiting.heldFor!);
    },
  },

  'deliver a message from before a change of name': {
    weight: 6,
    make(world) {
      const user = world.user('telegram');
      if (!user.former) return;
      const { handle, until } = user.former;
      return compose(world, [{ ...user, handle }], until - 1).send({ kind: 'none' });
    },
  },

  'change a Farcaster profile': {
    weight: 12,
    make(world) {
      const { random } = world;
      // Bren takes a profile that it has just seen to be unchanged.
      world.model.clock.now += MINUTE;
      const user = world.user('farcaster');
      const addresses = random.chance(0.1)
        ? []
        : [random.chance(0.5) ? world.wallet() : world.newWallet()];
      if (random.chance(0.2)) addresses.push(world.newWallet());
      for (const other of world.users.farcaster) {
        other.addresses = other.addresses.filter((address) => !addresses.includes(address));
      }
      Object.assign(user, { addresses, hasBadge: random.chance(0.6) });
      return compose(world, [user]).send({ kind: 'none' });
    },
  },
};
