import type { Environment } from '#shared/lib/environment.ts';
import type { Association } from './association.ts';

/** What `bren.mini_app_setup` gives. */
export interface Setup {
  accountAssociation: Association | null;
  notificationHosts: string[];
}

declare global {
  interface CallShapes {
    mini_app_setup: { result: Setup; passesAlong: 'header' | 'payload' | 'signature' };
  }
}

/** An admin's hosts count over https on its own port. The operator may name one more origin. */
export function mayNotify(
  env: Environment,
  { notificationHosts }: Setup,
  address: string,
): boolean {
  const url = URL.parse(address);
  if (!url || url.username || url.password || !/^https?:$/.test(url.protocol)) return false;
  return [
    ...notificationHosts.map((host) => `https://${host}`),
    URL.parse(env.FARCASTER_CLIENT_URL ?? '')?.origin,
  ].includes(url.origin);
}
