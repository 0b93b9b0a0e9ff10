/** Opens the main client with this text as a draft cast. */
export function composeUrl(text: string): string {
  return `https://farcaster.xyz/~/compose?text=${encodeURIComponent(text)}`;
}
