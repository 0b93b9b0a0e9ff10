import { accessConfigChanges } from '../deploy/auth.ts';
import { Project } from '../deploy/project.ts';
import type { Check } from '../operator/check.ts';

/** Anyone with Supabase's dashboard can undo what a deploy pinned. */
export const access: Check = async ({ projectRef, dbUrl, env, siteUrl }) => {
  if (!projectRef) return 'the local stack has no Auth settings to change';
  const changes = await accessConfigChanges(new Project({ projectRef, dbUrl, env }), siteUrl);
  return changes.map(({ path, local, remote }) => ({
    problem: `Supabase has ${path.join('.')} as ${JSON.stringify(remote ?? null)}, and it must be ${JSON.stringify(local)}.`,
    remedy: 'Run `npx bren deploy`.',
  }));
};
