// What Slack leaves out of its payloads, asked for when Bren cannot do without it.
import { ignoring, type SlackApi } from './client.ts';

export interface SlackUser {
  id: string;
  name?: string;
  real_name?: string;
  profile?: { display_name?: string; real_name?: string };
  is_bot?: boolean;
  deleted?: boolean;
}

export interface Account {
  status: 'person' | 'bot' | 'inactive';
  /** Empty when Slack will not say. */
  name: string;
}

export interface Directory {
  botId(): Promise<string>;
  account(user: string): Promise<Account>;
  /** Null for a channel that the bot may not see. */
  channelName(channel: string): Promise<string | null>;
  /** Null when no user wrote the thread's first message, or it is gone. */
  threadStarter(channel: string, threadTs: string): Promise<string | null>;
}

/** Slack's own users, whose profiles say that they are no bots. */
export const SYSTEM_USERS = ['USLACKBOT', 'USLACK'];

export function accountOf(user: SlackUser): Account {
  const { profile } = user;
  const name = profile?.display_name || profile?.real_name || user.real_name || user.name || '';
  const isBot = user.is_bot || SYSTEM_USERS.includes(user.id);
  return {
    status: isBot ? 'bot' : user.deleted ? 'inactive' : 'person',
    name: name.slice(0, 200),
  };
}

/** One message comes as two events at once, so those who ask the same thing share one call. */
function shared<Args extends string[], Answer>(
  ask: (...args: Args) => Promise<Answer>,
): (...args: Args) => Promise<Answer> {
  const asking = new Map<string, Promise<Answer>>();
  return (...args) => {
    const key = args.join(' ');
    const answer = asking.get(key) ?? ask(...args).finally(() => asking.delete(key));
    asking.set(key, answer);
    return answer;
  };
}

export function createDirectory(api: SlackApi): Directory {
  const whoAmI = shared(() => api<{ user_id: string }>('auth.test', {}));
  let botId: string | undefined;

  return {
    botId: async () => (botId ??= (await whoAmI()).user_id),

    account: shared(async (user): Promise<Account> => {
      const answer = await api<{ user: SlackUser }>('users.info', { user }).catch(
        ignoring('user_not_found', 'user_not_visible'),
      );
      return answer ? accountOf(answer.user) : { status: 'inactive', name: '' };
    }),

    channelName: shared(async (channel) => {
      const answer = await api<{ channel: { name?: string } }>('conversations.info', {
        channel,
      }).catch(ignoring('channel_not_found'));
      return answer?.channel.name ?? null;
    }),

    threadStarter: shared(async (channel, ts) => {
      const answer = await api<{ messages: { user?: string }[] }>('conversations.replies', {
        channel,
        ts,
        limit: '1',
      }).catch(ignoring('thread_not_found', 'channel_not_found', 'not_in_channel'));
      return answer?.messages[0]?.user ?? null;
    }),
  };
}
