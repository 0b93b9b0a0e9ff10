export interface ChainName {
  name: string;
  coin: string;
}

/** The main networks that frames can send a transaction on. */
const CHAINS: Record<number, ChainName> = {
  1: { name: 'Ethereum', coin: 'ETH' },
  10: { name: 'Optimism', coin: 'ETH' },
  100: { name: 'Gnosis', coin: 'xDAI' },
  137: { name: 'Polygon', coin: 'POL' },
  8453: { name: 'Base', coin: 'ETH' },
  42161: { name: 'Arbitrum', coin: 'ETH' },
  7777777: { name: 'Zora', coin: 'ETH' },
  666666666: { name: 'Degen', coin: 'DEGEN' },
};

export function chainOf(chainId: number): ChainName {
  return CHAINS[chainId] ?? { name: `chain ${chainId}`, coin: 'ETH' };
}
