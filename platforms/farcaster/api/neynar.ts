import * as z from 'zod/mini';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { callService, RefusedCall } from '#shared/lib/call-service.ts';
import { fullProfileOf, type Profile, userSchema } from './user.ts';

export interface Reply {
  text: string;
  embedUrl?: string;
  parentHash: string;
  parentFid: number;
  /** Neynar publishes one cast however often it is sent this key. */
  idem: string;
}

export interface Neynar {
  /** Leaves out the fids that nobody has. Takes up to 100. */
  users(fids: string[]): Promise<Profile[]>;
  usersWithAddress(address: string): Promise<Profile[]>;
  follows(fid: string, channelId: string): Promise<boolean>;
  reply(reply: Reply): Promise<void>;
}

const userList = z.object({ users: z.array(userSchema) });
const usersByAddress = z.record(z.string(), z.array(userSchema));
const viewedChannel = z.object({
  channel: z.object({ viewer_context: z.object({ following: z.boolean() }) }),
});

/** Neynar answers 404 when it finds none of the users asked for. */
function noneIfNotFound(error: unknown): never[] {
  if (error instanceof RefusedCall && error.status === 404) return [];
  throw error;
}

export function createNeynar(env: Environment): Neynar {
  const base = env.NEYNAR_API_URL?.replace(/\/$/, '') || 'https://api.neynar.com';

  async function call(path: string, body?: object): Promise<string> {
    const headers = { 'x-api-key': requireSetting(env, 'NEYNAR_API_KEY') };
    return callService('Neynar', `${base}/v2/farcaster/${path}`, headers, body);
  }

  async function get<Answer>(
    schema: z.ZodMiniType<Answer>,
    path: string,
    query: Record<string, string>,
  ): Promise<Answer> {
    const text = await call(`${path}/?${new URLSearchParams(query).toString()}`);
    const answer = schema.safeParse(JSON.parse(text));
    if (!answer.success) throw new Error(`Neynar's answer to ${path} has an unexpected shape.`);
    return answer.data;
  }

  return {
    users: (fids) =>
      get(userList, 'user/bulk', { fids: fids.join(',') }).then(
        ({ users }) => users.map(fullProfileOf),
        noneIfNotFound,
      ),
    usersWithAddress: (address) =>
      get(usersByAddress, 'user/bulk-by-address', { addresses: address }).then(
        (found) => Object.values(found).flat().map(fullProfileOf),
        noneIfNotFound,
      ),
    async follows(fid, channelId) {
      const { channel } = await get(viewedChannel, 'channel', { id: channelId, viewer_fid: fid });
      return channel.viewer_context.following;
    },
    async reply({ text, embedUrl, parentHash, parentFid, idem }) {
      await call('cast/', {
        signer_uuid: requireSetting(env, 'SIGNER_UUID'),
        text,
        embeds: embedUrl ? [{ url: embedUrl }] : [],
        parent: parentHash,
        parent_author_fid: parentFid,
        idem,
      });
    },
  };
}
