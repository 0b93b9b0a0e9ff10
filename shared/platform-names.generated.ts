// Generated from the folders of platforms/ by `npm run generate`. Do not edit.
export const CHAT_PLATFORMS = ["telegram","slack","discord","farcaster"] as const;
export type ChatPlatform = (typeof CHAT_PLATFORMS)[number];

export const PLATFORM_LABELS: Readonly<Record<ChatPlatform, string>> = {
  telegram: "Telegram",
  slack: "Slack",
  discord: "Discord",
  farcaster: "Farcaster",
};
