import { Hono } from 'hono';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { MANIFEST } from '../../operator/manifest.ts';
import { Deliveries, type Webhook } from './deliveries.ts';
import { createPeople, type People } from './people.ts';
import { peopleRoutes } from './people-routes.ts';
import { ResponseUrls } from './response-urls.ts';
import { type Failure, WebApi, type WebApiCall } from './web-api.ts';
import { Workspace } from './workspace.ts';

export interface SlackStandIn extends People {
  /** Takes the place of https://slack.com. The people's side is under /people. */
  url: string;
  /** What the app's owner would generate to read and change its manifest. */
  configToken: string;
  /** The latest Web API calls, in the order answered. */
  calls: readonly WebApiCall[];
  /** Makes the next call of a method fail. Repeat it to fail several. */
  failNext(method: string, failure: Failure): void;
  stop(): Promise<void>;
}

/** Plays Slack on loopback: the Web API for the bot, and the channels for people. */
export async function startSlackStandIn(options: {
  /** 0 takes any free port. */
  port: number;
  token: string;
  webhook: Webhook;
}): Promise<SlackStandIn> {
  const interactivity = { is_enabled: true, request_url: options.webhook.url };
  const workspace = new Workspace();
  workspace.manifest = { ...MANIFEST, settings: { ...MANIFEST.settings, interactivity } };
  const configToken = `xoxe.${options.token}`;
  const api = new WebApi(workspace, { bot: options.token, config: configToken });
  const deliveries = new Deliveries(options.webhook);
  const responseUrls = new ResponseUrls(workspace);
  const people = createPeople(workspace, deliveries, responseUrls);

  const app = new Hono()
    .route('/people', peopleRoutes(people))
    .on('POST', ['/commands/*', '/actions/*'], ({ req }) => responseUrls.respond(req.raw))
    .on(['GET', 'POST'], '/api/:method', ({ req }) => api.respond(req.param('method'), req.raw));
  const server = await serveOnLoopback(app, options.port);
  responseUrls.origin = server.url;

  return {
    ...people,
    url: server.url,
    configToken,
    calls: api.calls,
    failNext: (method, failure) => api.failNext(method, failure),
    stop() {
      deliveries.stop();
      return server.stop();
    },
  };
}
