// A campaign as `bren.save_campaign` stores it. Each key is named as the form's field is.
import type { KeysIn } from '../database/calls.ts';
import type { Address } from 'viem';

export interface Details {
  story: {
    /** A page with no picture is its caption, drawn on a card. */
    pages: { picture: string | null; caption: string | null }[];
    links: { label: string; url: string }[];
  };
  /** A channel's name, or its parent URL. */
  gallery: { channel: string };
  price: {
    chain_id: number;
    /** The token that counts as one US dollar. */
    dollar: Address;
    eth_pool: Address;
    btc_pool: Address | null;
    token_pool: Address | null;
  };
  badge: { supply: number };
  mint: {
    chain_id: number;
    contract: Address;
    signature: string;
    arguments: string | null;
    /** In whole tokens, such as "0.5". The chain says how many decimals they have. */
    price: string;
    /** Null for the chain's own coin. */
    currency: Address | null;
    token_id: string | null;
    has_mint_button: boolean;
  };
}

export type Kind = keyof Details;

export interface Gate {
  like: boolean;
  recast: boolean;
  /** The one cast that must be liked or recast. Until it is named, such a gate stays shut. */
  cast_hash: string | null;
  cast_fid: number | null;
  follow_fid: number | null;
}

export interface CampaignOf<K extends Kind> {
  id: number;
  slug: string;
  kind: K;
  title: string;
  description: string | null;
  /** https or ipfs. */
  picture: string | null;
  is_square: boolean;
  details: Details[K];
  gate: Gate;
  is_paused: boolean;
  preview_key: string;
}

export type Campaign = { [K in Kind]: CampaignOf<K> }[Kind];

type StoredKeys = KeysIn<Campaign['details' | 'gate']>;

declare global {
  interface CallShapes {
    find_campaign: { result: Campaign | null; passesAlong: StoredKeys };
    find_badge: { result: CampaignOf<'badge'> | null; passesAlong: StoredKeys };
  }
}

export function awaitsCast({ like, recast, cast_hash }: Gate): boolean {
  return (like || recast) && !cast_hash;
}

export function picturesOf(campaign: Campaign): string[] {
  const pages = campaign.kind === 'story' ? campaign.details.pages : [];
  return [campaign, ...pages].flatMap(({ picture }) => picture ?? []);
}
