import type { APIApplication, RESTAPIPartialCurrentUserGuild } from 'discord-api-types/v10';
import { functionUrl } from '#cli/lib/function-url.ts';
import { type Check, type Finding, found, redeploy } from '#cli/operator/check.ts';
import type { Installation } from '#cli/operator/installation.ts';
import { callDiscord, findServer } from '../api/client.ts';
import {
  functionsHaveKeyOf,
  installLink,
  outdatedCommands,
  reachApplication,
} from './application.ts';

const SERVERS_CHECKED = 20;

async function servers({ env, sql }: Installation, app: APIApplication): Promise<Finding[]> {
  const joined = await callDiscord<RESTAPIPartialCurrentUserGuild[]>(env, '/users/@me/guilds');
  const dueDigest = await sql<{ id: string }[]>`
    select external_id as id from bren.chats, bren.settings
    where platform = 'discord' and bot_present and weekly_digest and (approved or not approved_chats_only)
    order by chats.id desc limit ${SERVERS_CHECKED}`;
  const silent: string[] = [];
  for (const { id } of dueDigest) {
    const server = await findServer(env, id);
    if (server && !server.system_channel_id) silent.push(JSON.stringify(server.name));
  }
  return found(
    [joined.length === 0, 'The bot is in no server.', `Add it to one: ${installLink(app)}`],
    [
      silent.length,
      `The weekly digest has nowhere to go in ${silent.join(', ')}.`,
      'Choose a System Messages Channel in the server’s settings.',
    ],
  );
}

export const doctor: Check = async (installation) => {
  const { env, apiUrl } = installation;
  const setup = 'Run `npx bren setup discord`.';
  const app = await reachApplication(env);
  const endpoint = app.interactions_endpoint_url;
  const outdated = await outdatedCommands(env, app);
  return [
    ...found(
      [
        !(await functionsHaveKeyOf(app, installation)),
        'The functions lack this app’s key, so they refuse every command.',
        `Set DISCORD_PUBLIC_KEY to ${app.verify_key}. ${redeploy(installation)}`,
      ],
      [
        endpoint !== functionUrl(apiUrl, 'discord'),
        // Discord removes an endpoint that fails its checks.
        `Discord sends interactions to ${endpoint ? `another address, at ${new URL(endpoint).host}` : 'no endpoint'}.`,
        setup,
      ],
      [
        outdated.length,
        `These commands are missing or out of date: ${outdated.join(', ')}.`,
        setup,
      ],
    ),
    ...(await servers(installation, app)),
  ];
};
