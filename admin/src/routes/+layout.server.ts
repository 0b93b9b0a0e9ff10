import * as env from '$app/env/private';
import { LINK_VARIABLES } from '#platforms/link-variables.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { LayoutServerLoad } from './$types';

/** Says where links to the platforms' own apps lead. Visitors see it. */
function linkEnv(): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => LINK_VARIABLES.includes(name)));
}

export const load: LayoutServerLoad = ({ locals, url }) => {
  // Reading the path reruns this on each navigation, so the header never outlives a session or a role.
  // oxlint-disable-next-line typescript/no-meaningless-void-operator
  void url.pathname;
  return {
    account: locals.account,
    settings: locals.settings,
    playgroundUrl: env.BREN_PLAYGROUND_URL,
    linkEnv: linkEnv(),
  };
};
