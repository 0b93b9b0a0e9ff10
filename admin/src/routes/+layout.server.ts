import { BREN_PLAYGROUND_URL } from '$app/env/private';
import type { LayoutServerLoad } from './$types';

export const load: LayoutServerLoad = ({ locals, url }) => {
  // Reading the path reruns this on each navigation, so the header never outlives a session or a role.
  // oxlint-disable-next-line typescript/no-meaningless-void-operator
  void url.pathname;
  return { account: locals.account, settings: locals.settings, playgroundUrl: BREN_PLAYGROUND_URL };
};
