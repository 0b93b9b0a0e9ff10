import { Hono } from 'hono';
import { ALLOWED_UPDATES } from '../../api/allowed-updates.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { BotApi, type BotApiCall } from './bot-api.ts';
import { createPeople, type People } from './people.ts';
import { peopleRoutes } from './people-routes.ts';
import type { Webhook } from '../post-update.ts';
import type { Failure } from './refusal.ts';
import { World } from './world.ts';

export interface TelegramStandIn extends People {
  /** Takes the place of https://api.telegram.org. */
  url: string;
  /** The latest Bot API calls in the order answered, those in a webhook's answer included. */
  calls: readonly BotApiCall[];
  /** Makes the next call of a method fail. Repeat it to fail several. */
  failNext(method: string, failure: Failure): void;
  stop(): Promise<void>;
}

/** Plays Telegram on loopback: the Bot API for the bot, and the chats for people. */
export async function startTelegramStandIn(options: {
  /** 0 takes any free port. */
  port: number;
  token: string;
  /** Without one, updates wait for getUpdates. */
  webhook?: Webhook;
}): Promise<TelegramStandIn> {
  const world = new World();
  const api = new BotApi(world, options.token);
  const people = createPeople(world, api.updates);
  if (options.webhook) {
    api.updates.allowedUpdates = ALLOWED_UPDATES;
    api.updates.setWebhook(options.webhook);
  }

  const app = new Hono()
    .route('/people', peopleRoutes(people))
    .on(['GET', 'POST'], '/:bot{bot[^/]*}/:method', ({ req }) =>
      api.respond(req.param('bot').slice('bot'.length), req.param('method'), req.raw),
    )
    .notFound((c) => c.json({ ok: false, error_code: 404, description: 'Not Found' }, 404));
  const server = await serveOnLoopback(app, options.port);

  return {
    ...people,
    url: server.url,
    calls: api.calls,
    failNext: (method, failure) => api.failNext(method, failure),
    async stop() {
      api.updates.stop();
      await Promise.all([
        server.stop(),
        ...Array.from(world.rooms.values(), ({ ids }) => ids.retire()),
      ]);
    },
  };
}
