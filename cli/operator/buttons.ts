// Whether a platform sends Bren the presses of buttons. Until it does, the bot asks in words there.
import type { Sql } from 'postgres';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import { withSql } from '../database/connect.ts';

export async function hasButtons(sql: Sql, platform: ChatPlatform): Promise<boolean> {
  const rows = await sql`select from bren.settings where ${platform} = any (button_platforms)`;
  return rows.length > 0;
}

/** Call it only once presses arrive, or the buttons would do nothing. */
export async function turnOnButtons(dbUrl: string, platform: ChatPlatform): Promise<void> {
  await withSql(
    dbUrl,
    (sql) => sql`
      update bren.settings set button_platforms = button_platforms || ${platform}::text
      where ${platform} <> all (button_platforms)`,
  );
}
