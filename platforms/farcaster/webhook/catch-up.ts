import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { describeError, logError } from '#shared/lib/log.ts';
import type { Settings } from '#shared/settings.ts';
import type { Cast } from './cast.ts';
import { type Feed, readFeed } from './hub.ts';
import { readIntent } from './intent.ts';

type NamedFeed = Feed & { name: string };

interface Progress {
  name: string;
  casts: Cast[];
  error: string | null;
}

declare global {
  interface CallShapes {
    open_farcaster_feeds: { result: { feeds: NamedFeed[]; settings: Settings } };
    unseen_casts: { hashes: string[]; result: string[] };
  }
}

async function read(env: Environment, feed: NamedFeed): Promise<Progress> {
  try {
    const { casts, isComplete } = await readFeed(env, feed);
    const error = isComplete ? null : 'There were too many casts to read. The oldest were skipped.';
    return { name: feed.name, casts, error };
  } catch (error) {
    return { name: feed.name, casts: [], error: describeError(error) };
  }
}

/** Records the casts that no webhook delivered, oldest first. A cursor moves only after its casts. */
export async function catchUp(
  database: Database,
  env: Environment,
  record: (cast: Cast) => Promise<unknown>,
): Promise<void> {
  const { feeds, settings } = await database.call('open_farcaster_feeds');
  const progress = await Promise.all(feeds.map((feed) => read(env, feed)));

  // A late undo could take back a later tip than the one that it meant.
  const asking = progress
    .flatMap(({ casts }) => casts)
    .filter((cast) => !['none', 'undo'].includes(readIntent(cast, settings).kind));
  const hashes = asking.map(({ hash }) => hash);
  const unseen = new Set(await database.call('unseen_casts', hashes));
  for (const cast of asking.sort((a, b) => a.sentAt.getTime() - b.sentAt.getTime())) {
    if (unseen.delete(cast.hash)) await record(cast);
  }

  for (const { name, casts, error } of progress) {
    if (error) logError('farcaster_feed_failed', error, { feed: name });
    const newest = casts.reduce((time, { sentAt }) => Math.max(time, sentAt.getTime()), 0);
    await database.call('advance_farcaster_feed', name, new Date(newest).toISOString(), error);
  }
}
