import { expect, test } from 'vitest';
import type { Interaction } from '#platforms/discord/local/stand-in/interactions.ts';
import { readInteraction } from '#platforms/discord/requests/interaction.ts';
import { readSlashCommand } from '#platforms/discord/requests/command.ts';
import { balanceOf, bren, drained, newId, newScene, post } from './helpers.ts';

const DEFERRAL = { type: 5, data: { flags: 64 } };

/** What a function leaves behind if it dies right after deferring. */
async function leaveInOutbox({ payload }: Pick<Interaction, 'payload'>, minutesAgo = 0) {
  const command = readSlashCommand(readInteraction(payload))!;
  command.receivedAt -= minutesAgo * 60_000;
  bren.discord.interactions.answer(payload.token, DEFERRAL);
  await bren.sql`select bren.enqueue_once('discord-deferred', ${command.sender.id}, ${command.id}, ${bren.sql.json(command as never)})`;
}

const said = (channel: string) =>
  bren.discord.world
    .transcript(channel)
    .map(({ content, onlyFor }) => [onlyFor ? 'private' : 'public', content]);
const THANKS = expect.stringContaining('tipped 10 $bren');

export function deferrals() {
  test('a slow tip is deferred in private however often it comes, then counts and is thanked for once', async () => {
    const { command, compose, sender, ana, server } = newScene();
    await command('balance');
    const { payload } = compose(10);
    await bren.sql.begin(async (sql) => {
      await sql`select from bren.members where id = (select member_id from bren.identities where external_id = ${sender.id}) for update`;
      const answers = await Promise.all([post(payload), post(payload), post(payload)]);
      expect(answers).toEqual(Array(3).fill({ status: 200, ...DEFERRAL }));
      bren.discord.interactions.answer(payload.token, DEFERRAL);
    });
    await drained(sender.id);
    expect(said(server).slice(1)).toEqual([
      ['private', THANKS],
      ['public', THANKS],
    ]);
    expect(bren.discord.world.transcript(server).flatMap(({ pings }) => pings)).toEqual([
      ana.id,
      ana.id,
    ]);
    expect((await balanceOf(ana)).points).toBe(10);
  });

  test('the worker finishes what a dead function deferred, through a 429 and a 502, and a refusal stays private', async () => {
    const { compose, sender, server } = newScene();
    bren.discord.failNext({ call: 'PATCH /webhooks', status: 429 });
    bren.discord.failNext({ call: 'POST /webhooks', status: 502 });
    await leaveInOutbox(compose(10));
    await leaveInOutbox(compose(495));
    expect(await drained(sender.id)).toEqual([
      { status: 'sent', attempts: 2 },
      { status: 'sent', attempts: 1 },
    ]);
    expect(said(server)).toEqual([
      ['private', THANKS],
      ['private', expect.stringContaining('That needs 495')],
      ['public', THANKS],
    ]);
  });

  test('once its token is dead, a tip that has not counted never will, and the sender hears either way', async () => {
    const { compose, sender, ana } = newScene();
    const [counted, lost] = [compose(10), compose(20)];
    await post(counted.payload);
    await drained(sender.id);
    await leaveInOutbox(counted, 15);
    await leaveInOutbox(lost, 15);
    await drained(sender.id);
    await post(lost.payload);
    expect((await balanceOf(ana)).points).toBe(10);
    expect(said(sender.id).map(([, text]) => text)).toEqual([
      THANKS,
      expect.stringContaining('nothing was sent'),
    ]);
  });

  test('if Discord never got the deferral, it has shown a failure, so the tip does not count', async () => {
    const { compose, sender, ana } = newScene();
    await leaveInOutbox({ payload: { ...compose(10).payload, token: 'forgotten' } }, 1);
    expect(await drained(sender.id)).toMatchObject([{ status: 'sent' }]);
    expect(said(sender.id)).toEqual([['public', expect.stringContaining('nothing was sent')]]);
    expect((await balanceOf(ana)).points).toBe(0);
  });

  test('an undo that waited in the outbox takes back no later tip', async () => {
    const { tip, sender, ana, server } = newScene();
    const undo = bren.discord.compose({ from: sender, server, name: 'undo' });
    await tip(10);
    await leaveInOutbox(undo);
    await drained(sender.id);
    expect(said(server).at(-1)).toEqual(['private', expect.stringContaining('nothing was sent')]);
    expect((await balanceOf(ana)).points).toBe(10);
  });

  test('the stand-in lets a program with its own ids finish a deferral', async () => {
    const { compose, sender } = newScene();
    const application_id = newId();
    await leaveInOutbox({ payload: { ...compose(10).payload, application_id, token: 'its own' } });
    expect(await drained(sender.id)).toEqual([{ status: 'sent', attempts: 1 }]);
    expect(said(application_id)).toEqual([
      ['private', THANKS],
      ['public', THANKS],
    ]);
  });
}
