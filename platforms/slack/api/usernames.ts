import { sleep } from '#shared/lib/sleep.ts';
import { type SlackApi, SlackRefusal } from './client.ts';
import { accountOf } from './directory.ts';

export interface SlackNames {
  team: string;
  /** The account's id for each username, which is all that the legacy Bren kept. */
  ids: Record<string, string>;
}

interface Page {
  members: { id: string; name: string; is_bot?: boolean }[];
  response_metadata?: { next_cursor?: string };
}

const MAX_WAITS = 10;

async function readPage(api: SlackApi, cursor: string | undefined): Promise<Page> {
  for (let waits = 0; ; waits++) {
    try {
      return await api<Page>('users.list', { limit: '200', cursor });
    } catch (error) {
      const isThrottled = error instanceof SlackRefusal && error.code === 'ratelimited';
      if (!isThrottled || waits === MAX_WAITS) throw error;
      await sleep(error.retryAfterSeconds * 1000);
    }
  }
}

export async function readSlackNames(api: SlackApi): Promise<SlackNames> {
  const { team_id: team } = await api<{ team_id: string }>('auth.test', {});
  const people: Page['members'] = [];
  let cursor: string | undefined;
  do {
    const page = await readPage(api, cursor);
    people.push(...page.members.filter((user) => accountOf(user).status !== 'bot'));
    cursor = page.response_metadata?.next_cursor;
  } while (cursor);

  // A name that two accounts bear says nothing about whose the points are.
  const unique = [...Map.groupBy(people, ({ name }) => name.toLowerCase())].flatMap(
    ([name, [bearer, other]]) =>
      bearer && !other ? [[name, `${team}:${bearer.id}`] as const] : [],
  );
  return { team, ids: Object.fromEntries(unique) };
}
