import * as z from 'zod';
import { adminAction } from '#lib/admin/server/action.ts';
import { readCeilings } from '#lib/ceilings/read.server.ts';
import { oneOf, readParams } from '#lib/server/input.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';

interface Overview {
  weeks: {
    startsOn: string;
    points: number;
    tips: number;
    senders: number;
    joined: number;
    members: number;
  }[];
  platforms: { name: string; points: number }[];
  values: { name: string; points: number }[];
  allowance: { spent: number; total: number; spenders: number[] };
}

const PARAMS = z.object({ weeks: oneOf('4', '12', '26', '52').default('12').transform(Number) });

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const [overview, jobs, backlog, ceilings] = await Promise.all([
    supabase.rpc('admin_overview', readParams(event.url, PARAMS)),
    supabase.rpc('job_status'),
    supabase.from('admin_backlog').select(),
    readCeilings(supabase),
  ]);
  const services = orErrorPage<{ late: number; dead: number }[]>(backlog);
  return {
    overview: orErrorPage(overview),
    ceilings,
    trouble: {
      jobs: orErrorPage(jobs).filter((job) => job.overdue || job.failing).length,
      late: services.reduce((sum, { late }) => sum + late, 0),
      dead: services.reduce((sum, { dead }) => sum + dead, 0),
    },
  };
};

export const actions = {
  pause: adminAction(
    {},
    { call: (supabase) => supabase.rpc('pause'), notice: 'Payouts and epochs are paused.' },
  ),
} satisfies Actions;

declare global {
  interface RpcShapes {
    admin_overview: { result: Overview };
  }
}
