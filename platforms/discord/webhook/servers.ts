import { afterAnswer } from '#shared/http/after-answer.ts';
import type { WebhookServices } from '#shared/platforms/adapter.ts';
import { findServer } from '../api/client.ts';
import type { Command } from '../requests/command.ts';

const FRESH_MS = 10 * 60_000;

/**
 * An interaction names neither its server nor any role, and admins choose those by name. So Discord
 * is asked, after the answer, when a server or a role has not been asked about lately.
 */
export function createServerDescriber({
  database,
  env,
}: WebhookServices): (command: Command) => void {
  const askedAt = new Map<string, number>();

  function noteAsked(ids: string[]): void {
    for (const id of ids) askedAt.set(id, Date.now());
  }

  async function describe(serverId: string): Promise<void> {
    const server = await findServer(env, serverId);
    if (!server) return;
    // No member lists @everyone, which has the server's id, and no person can have a bot's role.
    const roles = server.roles
      .filter(({ id, tags }) => id !== serverId && !tags?.bot_id)
      .map(({ id, name }) => ({ id, name }));
    noteAsked(roles.map(({ id }) => id));
    await database.call('describe_chat', 'discord', serverId, server.name, roles);
  }

  return ({ server }) => {
    if (!server) return;
    const ids = [server.id, ...server.senderRoles];
    if (ids.every((id) => Date.now() - (askedAt.get(id) ?? 0) < FRESH_MS)) return;
    noteAsked(ids);
    afterAnswer('discord_server_not_described', describe(server.id));
  };
}
