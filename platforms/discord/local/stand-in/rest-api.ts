// The routes of Discord's API that Bren calls.
import { type Context, Hono } from 'hono';
import * as z from 'zod';
import { EPHEMERAL } from '../../api/constants.ts';
import { type Failure, guard } from './guard.ts';
import type { Interactions } from './interactions.ts';
import { checked, commandList, messageBody, Refusal } from './rules.ts';
import { type Message, STAND_IN_BOT, type World } from './world.ts';

export interface Credentials {
  token: string;
  publicKey: string;
}

async function bodyOf<Body>(c: Context, schema: z.ZodType<Body>): Promise<Body> {
  const body: unknown = await c.req.json().catch(() => {
    throw new Refusal(400, 50109, 'The request body contains invalid JSON.');
  });
  return checked(schema, body);
}

function shown({ id, channel, author, content, onlyFor }: Message): object {
  return { id, channel_id: channel, author, content, flags: onlyFor ? EPHEMERAL : 0 };
}

export function restApi(
  world: World,
  interactions: Interactions,
  { token, publicKey }: Credentials,
  failures: Failure[],
): Hono {
  const application = (): object => ({
    id: STAND_IN_BOT.id,
    name: STAND_IN_BOT.username,
    verify_key: publicKey,
    interactions_endpoint_url: interactions.endpoint,
  });
  const commandsPath = `/applications/${STAND_IN_BOT.id}/commands`;
  const commands = (): object[] =>
    world.commands.map((command) => ({ ...command, application_id: STAND_IN_BOT.id, nsfw: false }));

  return new Hono()
    .onError((error, c) => {
      if (!(error instanceof Refusal)) throw error;
      return c.json({ message: error.message, code: error.code }, error.status);
    })
    .use(guard(world, token, failures))
    .get('/applications/@me', (c) => c.json(application()))
    .patch('/applications/@me', async (c) => {
      const wanted = z.object({ interactions_endpoint_url: z.url().nullable() });
      const { interactions_endpoint_url: url } = await bodyOf(c, wanted);
      if (url && !(await interactions.verifies(url))) {
        throw new Refusal(
          400,
          50035,
          'The specified interactions endpoint url could not be verified.',
        );
      }
      interactions.endpoint = url;
      return c.json(application());
    })
    .get(commandsPath, (c) => c.json(commands()))
    .put(commandsPath, async (c) => {
      world.commands = await bodyOf(c, commandList);
      return c.json(commands());
    })
    .get('/users/@me/guilds', (c) =>
      c.json(Array.from(world.servers.values(), ({ id, name }) => ({ id, name }))),
    )
    .get('/guilds/:id', (c) => {
      const server = world.servers.get(c.req.param('id'));
      if (!server) throw new Refusal(404, 10004, 'Unknown Guild');
      const { id, name, roles = [], hasSystemChannel = true } = server;
      const builtIn = [
        { id, name: '@everyone' },
        { id: STAND_IN_BOT.id, name: STAND_IN_BOT.username, tags: { bot_id: STAND_IN_BOT.id } },
      ];
      return c.json({
        id,
        name,
        roles: [...builtIn, ...roles],
        system_channel_id: hasSystemChannel ? id : null,
      });
    })
    .post('/users/@me/channels', async (c) => {
      const { recipient_id: id } = await bodyOf(
        c,
        z.object({ recipient_id: z.string().regex(/^\d+$/) }),
      );
      return c.json({ id, type: 1 });
    })
    .post('/channels/:channel/messages', async (c) => {
      const channel = c.req.param('channel');
      const body = await bodyOf(c, messageBody);
      if (world.closedToBots.has(channel))
        throw new Refusal(403, 50007, 'Cannot send messages to this user');
      const earlier = world
        .transcript(channel)
        .find(({ nonce }) => body.enforce_nonce && nonce && nonce === body.nonce);
      return c.json(
        shown(earlier ?? world.addFromBot({ channel }, body, ['users', 'roles', 'everyone'])),
      );
    })
    .get('/webhooks/:app/:token/messages/@original', (c) =>
      c.json(shown(interactions.original(c.req.param('app'), c.req.param('token')))),
    )
    .patch('/webhooks/:app/:token/messages/@original', async (c) =>
      c.json(
        shown(
          interactions.edit(c.req.param('app'), c.req.param('token'), await bodyOf(c, messageBody)),
        ),
      ),
    )
    .post('/webhooks/:app/:token', async (c) =>
      c.json(
        shown(
          interactions.followUp(
            c.req.param('app'),
            c.req.param('token'),
            await bodyOf(c, messageBody),
          ),
        ),
      ),
    );
}
