import { join } from 'node:path';

/** The checkout, wherever a command is run from. */
export const ROOT = join(import.meta.dirname, '..');
export const SUPABASE_DIR = join(ROOT, 'supabase');
export const SCHEMAS_DIR = join(SUPABASE_DIR, 'schemas');
export const MIGRATIONS_DIR = join(SUPABASE_DIR, 'migrations');
export const TYPES_FILE = join(ROOT, 'shared/database/types.generated.ts');
