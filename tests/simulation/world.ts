// The people of one community, as they are outside Bren. The model knows only what Bren was shown.
import { Clock, DAY, MINUTE } from './model/clock.ts';
import { newModel, type Account, type Member } from './model/state.ts';
import { Random } from './random.ts';

export const ADMIN = 'admin@sample.example';
export const PLATFORMS = ['telegram', 'slack', 'discord', 'farcaster'] as const;
export const VALUES = ['integrity', 'teamwork', 'optimism'] as const;

export const CRONS = ['on time', 'late', 'never'] as const;
export const cronOf = (seed: number) => CRONS[seed % CRONS.length]!;
/** With the default: one whose clocks move by half an hour, and one that skips a midnight. */
const ZONES = [
  'America/Los_Angeles',
  'Australia/Lord_Howe',
  'America/Los_Angeles',
  'America/Los_Angeles',
  'America/Santiago',
];

export interface ChatUser {
  platform: (typeof PLATFORMS)[number];
  id: string;
  handle: string | null;
  former?: { handle: string | null; until: number };
  addresses: string[];
  hasBadge: boolean;
}

export const address = (number: number) => `0xa${number.toString(16).padStart(39, '0')}`;

export function newWorld(seed: number) {
  const random = new Random(`community ${seed}`);
  // Shortly before the clocks change, one way or the other.
  const start = Date.parse(seed % 2 ? '2027-02-20' : '2027-10-16') + random.between(0, 7 * DAY);
  const model = newModel(new Clock(ZONES[seed % ZONES.length]!, start));
  let serial = 0;

  const world = {
    random,
    model,
    cron: cronOf(seed),
    users: { telegram: [], slack: [], discord: [], farcaster: [] } as Record<
      ChatUser['platform'],
      ChatUser[]
    >,
    /** The email accounts, which can sign in. */
    signIns: [] as Account[],
    /** Chat accounts, as they were unlinked. */
    unlinked: [] as Account[],
    /** Kinds of step that go next, because chance alone would seldom bring them in time. */
    urged: [] as string[],
    wallets: [] as string[],
    handles: [] as string[],
    next: () => ++serial,

    /** People come and go: mostly one of the latest few, sometimes an old one or a newcomer. */
    user(platform = random.pick(PLATFORMS)): ChatUser {
      const users = world.users[platform];
      if (users.length >= 12 && !random.chance(0.01)) return random.recent(users, 12)!;
      const number = world.next();
      const id = platform === 'slack' ? `T1:U${number}` : String(number);
      const handle = platform === 'telegram' ? `user${number}` : null;
      users.push({ platform, id, handle, addresses: [], hasBadge: random.chance(0.5) });
      if (platform === 'farcaster' && random.chance(0.8)) {
        users.at(-1)!.addresses = [world.newWallet()];
      }
      return users.at(-1)!;
    },
    newWallet(): string {
      world.wallets.push(address(1000 + world.next()));
      return world.wallets.at(-1)!;
    },
    wallet: (): string =>
      (random.chance(0.03) ? undefined : random.recent(world.wallets, 12)) ?? world.newWallet(),
    /** A Telegram name that people pass around, which may be nobody's just now. */
    looseHandle(): string {
      if (world.handles.length < 4 || random.chance(0.15))
        world.handles.push(`name${world.next()}`);
      return random.recent(world.handles, 6)!;
    },
    signIn: (): Account | undefined => random.recent(world.signIns, 8),
    emailOf: (member: Member) => member.accounts.find(({ platform }) => platform === 'email')?.id,

    /** If a deadline is near, may move the clock to it, or a millisecond to either side. */
    approach(deadline: number, within = 30 * MINUTE, probability = 0.3) {
      const wait = deadline - model.clock.now;
      if (wait > 0 && wait <= within && random.chance(probability)) {
        model.clock.now = deadline + random.between(-1, 1);
      }
    },
  };
  return world;
}

export type World = ReturnType<typeof newWorld>;

/** A memory of its own for each community, for steps that come back to earlier ones. */
export function perWorld<T>(create: () => T) {
  const memories = new WeakMap<World, T>();
  return (world: World): T => {
    if (!memories.has(world)) memories.set(world, create());
    return memories.get(world)!;
  };
}
