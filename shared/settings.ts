/** The community's settings, as `bren.settings_json` gives them. */
export interface Settings {
  version: number;
  communityName: string;
  symbol: string;
  botNames: [string, ...string[]];
  botFid: number;
  values: string[];
  valueRequired: boolean;
  timeZone: string;
  tippingPeriod: 'day' | 'week';
  approvedChatsOnly: boolean;
  reaction: { emoji: string; amount: number } | null;
  weeklyDigest: boolean;
  /** Each tier's allowance, by name. */
  tiers: Record<string, number>;
}
