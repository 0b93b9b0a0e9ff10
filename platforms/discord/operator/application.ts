import type { APIApplication, APIApplicationCommand } from 'discord-api-types/v10';
import type { Env } from '#cli/lib/env.ts';
import { CliError } from '#cli/lib/errors.ts';
import { askFunctions } from '#cli/operator/ask-functions.ts';
import type { Installation } from '#cli/operator/installation.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import { callDiscord } from '../api/client.ts';
import { applicationCommands } from '../commands.ts';

/** To see a channel and to write in it, which only the digest needs. */
const PERMISSIONS = (1 << 10) | (1 << 11);

export function reachApplication(env: Env): Promise<APIApplication> {
  return callDiscord<APIApplication>(env, '/applications/@me').catch((error: unknown) => {
    if (!(error instanceof RefusedCall && error.status === 401)) throw error;
    throw new CliError(
      'Discord rejected DISCORD_BOT_TOKEN. Copy it again from the app’s Bot page.',
    );
  });
}

export async function functionsHaveKeyOf(
  app: APIApplication,
  installation: Installation,
): Promise<boolean> {
  const { compare } = await askFunctions(installation);
  return (await compare('DISCORD_PUBLIC_KEY', app.verify_key)) === 'same';
}

export function installLink({ id }: APIApplication): string {
  return `https://discord.com/oauth2/authorize?client_id=${id}&scope=bot+applications.commands&permissions=${PERMISSIONS}&integration_type=0`;
}

/** Discord adds fields of its own to what it is given. */
function contains(actual: unknown, wanted: unknown): boolean {
  if (typeof wanted !== 'object' || wanted === null) return actual === wanted;
  const fields = Object(actual) as Record<string, unknown>;
  if (Array.isArray(wanted) && fields.length !== wanted.length) return false;
  return Object.entries(wanted).every(([name, value]) => contains(fields[name], value));
}

/** The names of the commands that Discord lacks, or has in another form. */
export async function outdatedCommands(env: Env, app: APIApplication): Promise<string[]> {
  const registered = await callDiscord<APIApplicationCommand[]>(
    env,
    `/applications/${app.id}/commands`,
  );
  return applicationCommands()
    .filter((wanted) => !registered.some((one) => contains(one, wanted)))
    .map(({ name }) => name);
}
