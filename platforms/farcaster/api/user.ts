import * as z from 'zod/mini';
import type { Person } from '#shared/messages/request.ts';

const ETHEREUM_ADDRESS = /^0x[0-9a-f]{40}$/;
const MAX_ADDRESSES = 50;
const MAX_NAME_LENGTH = 200;

export const fidSchema = z.int().check(z.gte(1));

declare global {
  interface CallShapes {
    record_farcaster_users: { people: Profile[] };
    farcaster_names: { fids: string[]; result: Record<string, string | null> };
  }
}

/** A field that is missing or of another type counts as not given, so that it costs nobody a tip. */
export function ifReadable<Schema extends z.ZodMiniType>(
  schema: Schema,
): z.ZodMiniOptional<z.ZodMiniCatch<z.ZodMiniOptional<Schema>>> {
  return z.optional(z.catch(z.optional(schema), undefined));
}

/** The parts of Neynar's user that Bren reads. */
export const userSchema = z.object({
  fid: fidSchema,
  username: ifReadable(z.string()),
  display_name: ifReadable(z.string()),
  pfp_url: ifReadable(z.string()),
  power_badge: ifReadable(z.boolean()),
  score: ifReadable(z.number()),
  experimental: ifReadable(z.object({ neynar_user_score: z.number() })),
  /** The older list, which has Solana's addresses too. */
  verifications: ifReadable(z.array(z.string())),
  verified_addresses: ifReadable(
    z.object({
      eth_addresses: z.nullish(z.array(z.string())),
      primary: ifReadable(z.object({ eth_address: z.string() })),
    }),
  ),
});

export type User = z.infer<typeof userSchema>;

/** A person with what Farcaster says of them, as `bren.observe_farcaster_users` takes it. */
export interface Profile extends Person {
  /** In lower case, the primary one first. Without it, the stored profile is left as it is. */
  addresses?: string[];
  pfpUrl?: string;
  score?: number;
  hasBadge?: boolean;
}

/** Somebody known only by number, such as the author of a cast's parent. */
export function unnamed(fid: number): Profile {
  return { id: String(fid), handle: null, name: null };
}

function addressesOf({ verified_addresses: verified, verifications }: User): string[] | undefined {
  if (!verified && !verifications) return undefined;
  const given = [
    verified?.primary?.eth_address ?? '',
    ...(verified?.eth_addresses ?? verifications ?? []),
  ];
  const valid = given.map((one) => one.toLowerCase()).filter((one) => ETHEREUM_ADDRESS.test(one));
  return [...new Set(valid)].slice(0, MAX_ADDRESSES);
}

export function profileOf(user: User): Profile {
  // Neynar writes "!3" for an account that has no name.
  const username = user.username?.startsWith('!') ? undefined : user.username;
  const handle = username?.slice(0, MAX_NAME_LENGTH).toLowerCase() || null;
  return {
    id: String(user.fid),
    handle,
    name: user.display_name?.slice(0, MAX_NAME_LENGTH) || handle,
    addresses: addressesOf(user),
    pfpUrl: user.pfp_url?.match(/^https:\/\/\S{1,2000}$/)?.[0],
    score: user.score ?? user.experimental?.neynar_user_score,
    hasBadge: user.power_badge,
  };
}

/** For a user who was looked up, of whom there is nothing more to learn. */
export function fullProfileOf(user: User): Profile {
  const profile = profileOf(user);
  return { ...profile, addresses: profile.addresses ?? [] };
}
