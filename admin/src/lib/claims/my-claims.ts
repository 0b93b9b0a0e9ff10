import { MAX_WALLETS } from '#shared/claims/types.ts';

/** What `my_claims` gives. */
export interface MyClaims {
  receiving: string | null;
  wallets: string[];
  formerWallets: string[];
  points: number;
  debt: number;
}

declare global {
  interface RpcShapes {
    my_claims: { result: MyClaims };
  }
}

/** The wallets that a claim may be waiting for, once each, starting with one that was asked about. */
export function walletsToCheck(mine: MyClaims | null, asked?: string): string[] {
  const own = mine ? [mine.receiving, ...mine.formerWallets, ...mine.wallets] : [];
  const wallets = [asked, ...own].filter((wallet) => typeof wallet === 'string');
  return [...new Set(wallets)].slice(0, MAX_WALLETS);
}
