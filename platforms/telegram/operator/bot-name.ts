import { withSql } from '#cli/database/connect.ts';

/** Puts the bot's Telegram name first, where links look for it. Another bot's names are dropped. */
export async function adoptBotName(dbUrl: string, username: string): Promise<void> {
  const name = username.toLowerCase();
  await withSql(
    dbUrl,
    (sql) => sql`
      update bren.settings
      set bot_names = array[${name}] || case when ${name} = any (bot_names) then array_remove(bot_names, ${name}) end
      where bot_names[1] <> ${name}`,
  );
}
