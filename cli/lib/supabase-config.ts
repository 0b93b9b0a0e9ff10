import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import * as z from 'zod';
import { CliError, messageOf } from './errors.ts';
import { SUPABASE_DIR } from './paths.ts';

const supabaseConfig = z.object({
  api: z.object({ schemas: z.array(z.string()), max_rows: z.number() }),
  functions: z.record(
    z.string(),
    z.object({ entrypoint: z.string().optional(), verify_jwt: z.boolean().optional() }),
  ),
});

/** The parts of supabase/config.toml that the local stack obeys as a hosted project would. */
export function readSupabaseConfig(): z.infer<typeof supabaseConfig> {
  try {
    return supabaseConfig.parse(parse(readFileSync(join(SUPABASE_DIR, 'config.toml'), 'utf8')));
  } catch (error) {
    const problem = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new CliError(`Cannot use supabase/config.toml: ${problem}`);
  }
}
