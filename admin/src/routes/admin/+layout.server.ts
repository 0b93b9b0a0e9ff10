import { requireAdmin } from '#lib/server/session.ts';
import type { LayoutServerLoad } from './$types';

// Actions, endpoints and a page's own data request all skip this, so each has its own guard too.
export const load: LayoutServerLoad = (event) => {
  requireAdmin(event);
};
