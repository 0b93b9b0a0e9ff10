/** The community's settings, as `bren.settings_json` gives them. */
export interface Settings {
  version: number;
  communityName: string;
  symbol: string;
  /** The first is its name on Telegram. */
  botNames: [string, ...string[]];
  botFid: number;
  botFarcasterName: string | null;
  values: string[];
  valueRequired: boolean;
  timeZone: string;
  tippingPeriod: 'day' | 'week';
  approvedChatsOnly: boolean;
  reaction: { emoji: string; amount: number } | null;
  weeklyDigest: boolean;
  /** Each tier's allowance, by name. */
  tiers: Record<string, number>;
  /** The tiers in which an admin can list an account. */
  listableTiers: string[];
}

declare global {
  interface CallShapes {
    settings_json: { result: Settings };
  }
}

export function botNameOnFarcaster({ botFarcasterName, botNames }: Settings): string {
  return botFarcasterName ?? botNames[0];
}
