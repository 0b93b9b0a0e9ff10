import { TYPES_FILE } from '../lib/paths.ts';
import { supabaseCli, withoutTls } from '../lib/supabase-cli.ts';

const HEADER = '// Generated from supabase/schemas by `npm run generate`. Do not edit.';

export async function generateTypes(url: string): Promise<string> {
  const types = await supabaseCli([
    'gen',
    'types',
    '--schema=public',
    `--remote=${withoutTls(url)}`,
  ]);
  // The CLI's own indentation is unreadable.
  const { format, resolveConfig } = await import('prettier');
  const style = await resolveConfig(TYPES_FILE);
  return format(`${HEADER}\n\n${types}`, { ...style, plugins: [], parser: 'typescript' });
}
