import { expect, onTestFinished, test } from 'vitest';
import { signUp } from '../support/affiliates.ts';
import { balanceOf, bren, drained, newId, newScene, newUser, post } from './helpers.ts';

async function newAdmin() {
  const admin = await signUp(bren.sql);
  await bren.sql`select bren.appoint_admin(${admin.email})`;
  return admin;
}

async function approveChatsOnly() {
  await bren.sql`update bren.settings set approved_chats_only = true`;
  onTestFinished(async () => {
    await bren.sql`update bren.settings set approved_chats_only = false`;
  });
}

const chatOf = async (server: string) =>
  (await bren.sql`select id, title, bot_present from bren.chats where external_id = ${server}`)[0]!;
const rolesOf = (server: string) => bren.sql`
  select roles.name, tier from bren.chat_roles as roles join bren.chats on chats.id = chat_id
  where chats.external_id = ${server} order by roles.external_id`;

export function servers() {
  test('a DM or a user’s own install gives no account, allowance or chat, and pays nothing', async () => {
    const { tip, command, compose, sender, ana } = newScene();
    const elsewhere = { server: newId() };
    const counts = () =>
      bren.sql`select (select count(*) from bren.chats) as chats, count(*) from bren.identities`;
    const before = await counts();
    const inDm = { ...compose(5).payload, guild_id: undefined, member: undefined, user: sender };
    for (const { content } of [
      await tip(5, {}, elsewhere),
      await command('balance', elsewhere),
      await command('link', { server: undefined }),
      (await post({ ...inDm, authorizing_integration_owners: { 0: '0' } })).data,
    ]) {
      expect(content).toContain('a server that has added me');
    }
    expect(await counts()).toEqual(before);

    // Somebody whom a server has introduced can ask anywhere, and still tip only there.
    await tip(5);
    await tip(7, {}, elsewhere);
    expect((await command('balance', { server: undefined })).content).toContain('495 of 500');
    expect((await command('leaderboard', elsewhere)).onlyFor).toBe(sender.id);
    expect([(await balanceOf(ana)).points, await chatOf(elsewhere.server)]).toEqual([5, undefined]);
  });

  test('with approved chats only, a server tips once an admin approves it', async () => {
    const { tip, command, server, sender, ana } = newScene();
    await approveChatsOnly();
    expect((await tip(5)).content).toContain('until an admin approves');
    expect((await balanceOf(sender)).allowance.total).toBe(0);
    await (
      await newAdmin()
    ).call('set_chat_approved', { chat_id: (await chatOf(server)).id, approved: true });
    expect((await tip(5)).content).toContain('tipped 5');

    // A user option takes anyone's id, so being tipped shows nothing.
    expect((await balanceOf(ana)).allowance.total).toBe(0);
    expect((await command('balance', { from: ana })).content).toContain('500 of 500');
  });

  test('a role gives its tier in its own server, until the role, the tier or the approval goes', async () => {
    const role = { id: newId(), name: 'Core' };
    const { tip, command, server, sender } = newScene({ name: 'Guild', roles: [role] });
    const [admin, withRole] = [await newAdmin(), { roles: [role.id] }];
    const total = async () => (await balanceOf(sender)).allowance.total;
    await admin.call('set_tier_allowances', { allowances: { ALLIES: 900 } });
    await command('balance', withRole);
    await expect.poll(() => rolesOf(server)).toEqual([{ name: 'Core', tier: null }]);
    const { id: chat_id, title } = await chatOf(server);
    const setTier = (tier: string | null, role_id = role.id) =>
      admin.call('set_role_tier', { chat_id, role_id, tier });
    expect([title, await total()]).toEqual(['Guild', 500]);

    await expect(setTier('DISCORD')).rejects.toMatchObject({ hint: 'bad_tier' });
    await expect(setTier('ALLIES', '1')).rejects.toMatchObject({ hint: 'unknown_role' });
    await setTier('ALLIES');
    await setTier('ALLIES');
    expect(
      await bren.sql`select details from bren.admin_log where action = 'set_role_tier'`,
    ).toMatchObject([
      { details: { chat: 'Guild', role: 'Core', tier: { from: null, to: 'ALLIES' } } },
    ]);
    expect((await tip(600, {}, withRole)).content).toContain('tipped 600');

    const [other, stranger] = [newScene(), newUser()];
    expect((await other.command('balance', { from: stranger, ...withRole })).content).toContain(
      'of 500',
    );
    expect((await other.command('balance', { from: sender })).content).toContain('300 of 900');

    // The very command that shows the role to be gone is judged without it.
    expect((await tip(1)).content).toContain('That needs 1');
    await command('balance', withRole);
    await bren.sql`update bren.account_roles set seen_at = seen_at - interval '15 days' where chat_id = ${chat_id}`;
    expect(await total()).toBe(500);
    await command('balance', withRole);
    expect(await total()).toBe(900);
    await setTier(null);
    expect(await total()).toBe(500);
    await setTier('ALLIES');
    await approveChatsOnly();
    expect(await total()).toBe(0);
    await admin.call('set_chat_approved', { chat_id, approved: true });
    expect(await total()).toBe(900);

    // A role that is new to Bren makes it ask again, and find that the old one was deleted.
    const next = { id: newId(), name: 'Next' };
    bren.discord.world.servers.get(server)!.roles = [next];
    await command('balance', { from: stranger, roles: [next.id] });
    await expect.poll(() => rolesOf(server)).toEqual([{ name: 'Next', tier: null }]);
    expect(await total()).toBe(0);
  });

  test('the digest is posted once though its answer is lost, and a server that removed the bot is marked', async () => {
    const [kept, left, quiet] = [newScene(), newScene(), newScene({ hasSystemChannel: false })];
    const top = [{ rank: 1, name: '@everyone', points: 5 }];
    const outcome = { kind: 'digest', startsOn: '2026-01-05', points: 5, tips: 1, senders: 1, top };
    for (const { command, server } of [kept, left, quiet]) {
      await command('help');
      await bren.sql`select bren.enqueue('discord', ${server}, ${bren.sql.json({ outcome })})`;
    }
    bren.discord.world.servers.delete(left.server);
    bren.discord.failNext({ call: 'POST /channels', status: 502, afterEffect: true });

    expect(await drained(kept.server)).toEqual([{ status: 'sent', attempts: 2 }]);
    expect(bren.discord.world.transcript(kept.server).slice(1)).toMatchObject([
      { content: expect.stringContaining('January 5'), pings: [] },
    ]);
    expect(await drained(quiet.server)).toMatchObject([{ status: 'sent' }]);
    expect(await drained(left.server)).toMatchObject([{ status: 'dead' }]);
    expect((await chatOf(left.server)).bot_present).toBe(false);
  });

  test('news goes by direct message, and one that is refused is no dead letter', async () => {
    const { tip, sender, ana } = newScene();
    await tip(1);
    bren.discord.world.closedToBots.add(ana.id);
    await bren.sql`
      select bren.tell_member(member_id, '{"kind": "paused"}') from bren.identities
      where external_id in (${sender.id}, ${ana.id})`;
    for (const { id } of [sender, ana])
      expect((await drained(id)).at(-1)).toEqual({ status: 'sent', attempts: 1 });
    expect([sender, ana].map(({ id }) => bren.discord.world.transcript(id).length)).toEqual([1, 0]);
  });
}
