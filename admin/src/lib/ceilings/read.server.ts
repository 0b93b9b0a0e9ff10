import type { Ceilings } from '#shared/ceilings/types.ts';
import { orErrorPage } from '../server/errors.ts';
import type { Supabase } from '../server/supabase.ts';

declare global {
  interface RpcShapes {
    ceilings_overview: { result: Ceilings };
  }
}

export async function readCeilings(supabase: Supabase): Promise<Ceilings> {
  return orErrorPage(await supabase.rpc('ceilings_overview'));
}
