import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The checkout, or the installed package. The package has every file of its source folders
 * that is not TypeScript at the same path, and `import.meta` is right in both.
 */
export const ROOT = join(import.meta.dirname, '../..');
/** The package has no sources and no build tools: all that would be built is in PREBUILT_DIR. */
export const IS_PACKAGE = !existsSync(join(ROOT, 'cli/main.ts'));
export const PREBUILT_DIR = join(ROOT, 'dist/package');
/** Where a person's settings and data are kept: never under node_modules. */
export const WORK_DIR = IS_PACKAGE ? process.cwd() : ROOT;
export const START_COMMAND = IS_PACKAGE ? 'npx bren start' : 'npm start';

export const SUPABASE_DIR = join(ROOT, 'supabase');
export const SCHEMAS_DIR = join(SUPABASE_DIR, 'schemas');
export const MIGRATIONS_DIR = join(SUPABASE_DIR, 'migrations');
export const RELEASES_FILE = join(SUPABASE_DIR, 'releases.json');
export const TYPES_FILE = join(ROOT, 'shared/database/types.generated.ts');
