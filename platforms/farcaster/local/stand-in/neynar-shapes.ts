// Accounts and casts as Neynar writes them.
import { channelUrl, type Network, type StoredCast } from './network.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';

export function neynarUser(network: Network, fid: number): Record<string, unknown> {
  const { username, displayName, addresses, score } = network.account(fid);
  return {
    object: 'user',
    fid,
    username,
    display_name: displayName,
    pfp_url: `https://pictures.example/${fid}.png`,
    custody_address: sampleAddress(`custody ${fid}`),
    registered_at: '2024-01-01T00:00:00.000Z',
    follower_count: 0,
    score,
    experimental: { neynar_user_score: score },
    verified_addresses: {
      eth_addresses: addresses,
      sol_addresses: [],
      primary: { eth_address: addresses[0] ?? null, sol_address: null },
    },
  };
}

export function castCreatedEvent(network: Network, cast: StoredCast): object {
  const url = cast.channelId === undefined ? null : channelUrl(cast.channelId);
  return {
    type: 'cast.created',
    created_at: Math.floor(Date.now() / 1000),
    data: {
      object: 'cast',
      hash: cast.hash,
      author: neynarUser(network, cast.authorFid),
      text: cast.text,
      timestamp: new Date(cast.unixTime * 1000).toISOString(),
      parent_hash: cast.parent?.hash ?? null,
      parent_author: { fid: cast.parent?.fid ?? null },
      parent_url: cast.parent ? null : url,
      root_parent_url: url,
      thread_hash: cast.parent?.hash ?? cast.hash,
      channel: url && { object: 'channel_dehydrated', id: cast.channelId },
      embeds: [],
      mentioned_profiles: cast.mentions.map(({ fid }) => neynarUser(network, fid)),
      mentioned_profiles_ranges: cast.mentions.map(({ start, end }) => ({ start, end })),
      mentioned_channels: [],
      reactions: { likes_count: 0, recasts_count: 0, likes: [], recasts: [] },
      replies: { count: 0 },
    },
  };
}
