import type { Installation } from './installation.ts';
import type { Env } from '../lib/env.ts';
import type { Ask } from '../lib/ask.ts';

export interface TokenOptions {
  tokenName?: string;
  tokenSymbol?: string;
  /** This and `faucetTokens` are in whole tokens. */
  maxSupply?: string;
  faucetTokens?: string;
  /** The two ceilings and the limit are each a number of tokens, or `none`. */
  payoutCeiling?: string;
  epochCeiling?: string;
  distributorLimit?: string;
  distributorBlock?: string;
}

export interface Setup extends Installation {
  options: TokenOptions;
  /** Says what is being done and, unless this is a dry run, does it. */
  change<T>(description: string, act: () => Promise<T>): Promise<T | undefined>;
  /** Absent when there is nobody to ask, and in a dry run. */
  ask?: Ask;
  say(line: string): void;
  setSecrets(secrets: Env): Promise<void>;
}

/** One outside service. Running it again must change only what differs. */
export interface SetupPart {
  /** Without this variable, the community does not use the service. */
  needs: string;
  run: (setup: Setup) => Promise<void>;
}
