import type { ComponentProps } from 'svelte';
import type Field from '#lib/ui/Field.svelte';
import type { Campaign, Kind } from '#shared/campaigns/campaign.ts';

export type AdminCampaign = Campaign & {
  created_at: string;
  claimed: number;
  minted: number;
  failed: number;
};

interface KindOfCampaign {
  label: string;
  summary: string;
  fields: ComponentProps<typeof Field>[];
  /** What a new one's form starts with. */
  defaults?: Record<string, string>;
}

const CHAIN = {
  label: 'Chain id',
  name: 'chain_id',
  inputmode: 'numeric',
  hint: 'Base is 8453. A chain other than your token’s needs a node in BREN_RPC_URL_<id>.',
  required: true,
} as const;

export const KINDS: Record<Kind, KindOfCampaign> = {
  story: {
    label: 'Story',
    summary: 'Pages of pictures that end in links.',
    fields: [
      {
        label: 'Pages',
        name: 'pages',
        rows: 6,
        placeholder: 'https://example.org/one.png A caption\nipfs://CID\n# Words, drawn on a card',
        hint: 'One a line, up to 20: a picture and any caption, or # and some words.',
        required: true,
      },
      {
        label: 'Links on the last page',
        name: 'links',
        rows: 3,
        placeholder: 'Join us https://example.org/join',
        hint: 'One a line, up to 3: the button’s label, then its address.',
        required: true,
      },
    ],
  },
  gallery: {
    label: 'Gallery',
    summary: 'A random picture from a channel’s latest casts.',
    fields: [
      {
        label: 'Channel',
        name: 'channel',
        hint: 'Its name, such as art, or an older channel’s parent URL. Whatever people cast there can appear.',
        required: true,
      },
    ],
  },
  price: {
    label: 'Price card',
    summary: 'ETH, BTC and your token in dollars, read from Uniswap v3.',
    fields: [
      CHAIN,
      {
        label: 'Dollar token',
        name: 'dollar',
        hint: 'Counted as $1, such as USDC.',
        required: true,
      },
      {
        label: 'ETH pool',
        name: 'eth_pool',
        hint: 'Pairs wrapped ETH with the dollar token.',
        required: true,
      },
      {
        label: 'BTC pool',
        name: 'btc_pool',
        hint: 'Optional. Pairs wrapped BTC with either of those two.',
      },
      {
        label: 'Your token’s pool',
        name: 'token_pool',
        hint: 'Optional. Pairs it with either of those two.',
      },
    ],
    // USDC on Base, and its 0.05% pools with WETH and cbBTC.
    defaults: {
      chain_id: '8453',
      dollar: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
      eth_pool: '0xd0b53d9277642d899df5c87a3966a349a798f224',
      btc_pool: '0xfbb6eed8e7aa03b138556eedaf5d271a5e1e43ef',
    },
  },
  badge: {
    label: 'Free badge',
    summary: 'One for each Farcaster account, minted to its verified address.',
    fields: [
      {
        label: 'Supply',
        name: 'supply',
        inputmode: 'numeric',
        hint: 'The most to hand out. The faucet pays the gas for each.',
        required: true,
      },
    ],
    defaults: { supply: '1000' },
  },
  mint: {
    label: 'Paid mint',
    summary: 'Sells an NFT from a contract of yours.',
    fields: [
      CHAIN,
      {
        label: 'Contract',
        name: 'contract',
        hint: 'An ERC-721 or ERC-1155 that sells its own tokens.',
        required: true,
      },
      {
        label: 'Function',
        name: 'signature',
        hint: 'With its types, such as mint(address, uint256).',
        required: true,
      },
      {
        label: 'Arguments',
        name: 'arguments',
        hint: 'With commas between them. {buyer} stands for the buyer’s wallet.',
      },
      {
        label: 'Price',
        name: 'price',
        inputmode: 'decimal',
        hint: 'What that call costs, in whole tokens, such as 5 or 0.001.',
        required: true,
      },
      {
        label: 'Paid in',
        name: 'currency',
        hint: 'An ERC-20’s address, or blank for the chain’s own coin.',
      },
      {
        label: 'Token id',
        name: 'token_id',
        inputmode: 'numeric',
        hint: 'Optional. Which of an ERC-1155’s tokens it mints.',
      },
      {
        label: 'Also offer the client’s own mint button',
        name: 'has_mint_button',
        type: 'checkbox',
        hint: 'It works only for contracts that the client knows how to mint.',
      },
    ],
    defaults: { chain_id: '8453', signature: 'mint(address, uint256)', arguments: '{buyer}, 1' },
  },
};

/** A saved campaign, as its form would send it. */
export function fieldsOf(campaign: Campaign): Record<string, string> {
  const { title, description, picture, is_square, gate } = campaign;
  const details =
    campaign.kind === 'story'
      ? {
          pages: campaign.details.pages
            .map((page) => `${page.picture ?? '#'} ${page.caption ?? ''}`.trim())
            .join('\n'),
          links: campaign.details.links.map(({ label, url }) => `${label} ${url}`).join('\n'),
        }
      : campaign.details;
  const given = Object.entries({ title, description, picture, is_square, ...gate, ...details });
  return Object.fromEntries(
    given.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  );
}
