import type { Environment } from '#shared/lib/environment.ts';

/** A page of the client that the community's links open. */
export function clientUrl(env: Environment, path: string, root = 'https://farcaster.xyz'): string {
  return `${env.FARCASTER_LINK_URL?.replace(/\/$/, '') || root}/~/${path}`;
}

/** Opens the client with this text as a draft cast. */
export function composeUrl(env: Environment, text: string): string {
  return clientUrl(env, `compose?text=${encodeURIComponent(text)}`);
}

/** Opens the client with a draft cast that embeds this address. */
export function shareUrl(env: Environment, url: string): string {
  return clientUrl(env, `compose?embeds[]=${encodeURIComponent(url)}`);
}
