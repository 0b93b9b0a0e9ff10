/** Opens the main client with this text as a draft cast. */
export function composeUrl(text: string): string {
  return `https://farcaster.xyz/~/compose?text=${encodeURIComponent(text)}`;
}

/** Opens the main client with a draft cast that embeds this address. */
export function shareUrl(url: string): string {
  return `https://farcaster.xyz/~/compose?embeds[]=${encodeURIComponent(url)}`;
}
