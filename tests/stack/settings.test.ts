import { expect, onTestFinished, test } from 'vitest';
import { PORTS_RESERVED, portsOf } from '#local/stack/ports.ts';
import { adoptBotName } from '#platforms/telegram/operator/bot-name.ts';
import { createDatabase } from '../support/index.ts';

test.each(['abc', '80', '5432.5', '65530'])('BREN_PORT=%s is refused', (BREN_PORT) => {
  expect(() => portsOf({ BREN_PORT })).toThrow(`BREN_PORT must be from 1024 to 65516`);
});

test("the bot takes its Telegram name, unless it is among the community's names", async () => {
  const { url, sql, drop } = await createDatabase();
  onTestFinished(drop);
  const namesAfter = async (username: string) => {
    await adoptBotName(url, username);
    return (await sql`select bot_names from bren.settings`)[0]!.bot_names;
  };
  expect(await namesAfter('Sample_Bot')).toEqual(['sample_bot']);
  await sql`update bren.settings set bot_names = '{sample_bot,alias}'`;
  expect(await namesAfter('Sample_Bot')).toEqual(['sample_bot', 'alias']);
});

test('each part and each platform has a port of its own, among those reserved', () => {
  const ports = Object.values(portsOf({ BREN_PORT: '2000' }));
  expect(new Set(ports).size).toBe(ports.length);
  expect(ports.filter((port) => port < 2000 || port >= 2000 + PORTS_RESERVED)).toEqual([]);
});
