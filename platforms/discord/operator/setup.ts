import { CliError } from '#cli/lib/errors.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import type { Setup } from '#cli/operator/setup-part.ts';
import { callDiscord } from '../api/client.ts';
import { applicationCommands } from '../commands.ts';
import {
  functionsHaveKeyOf,
  installLink,
  outdatedCommands,
  reachApplication,
} from './application.ts';

export async function setUp(setup: Setup): Promise<void> {
  const { env } = setup;
  const app = await reachApplication(env);
  // Discord tests an endpoint as it is set, and does not say why one fails.
  if (!(await functionsHaveKeyOf(app, setup))) {
    throw new CliError(
      `The functions lack this app’s key. Set DISCORD_PUBLIC_KEY to ${app.verify_key}, and run \`npx bren deploy\`.`,
    );
  }

  const url = functionUrl(setup.apiUrl, 'discord');
  const earlier = app.interactions_endpoint_url;
  if (earlier !== url) {
    const replacing = earlier ? `, in place of ${new URL(earlier).host}` : '';
    await setup.change(`Send interactions to ${url}${replacing}`, () =>
      callDiscord(env, '/applications/@me', { interactions_endpoint_url: url }, 'PATCH'),
    );
  }
  if ((await outdatedCommands(env, app)).length > 0) {
    const commands = applicationCommands();
    await setup.change(`Register ${commands.length} commands, in place of any others`, () =>
      callDiscord(env, `/applications/${app.id}/commands`, commands, 'PUT'),
    );
  }
  setup.say(`Add the bot to a server: ${installLink(app)}`);
}
