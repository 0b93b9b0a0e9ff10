import { Hono } from 'hono';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { type Call, type Failure, Guard } from './guard.ts';
import { hubApi } from './hub-api.ts';
import { Keyring } from './keyring.ts';
import { Network } from './network.ts';
import { neynarAccountApi } from './neynar-account-api.ts';
import { neynarApi } from './neynar-api.ts';
import { Notifications } from './notifications.ts';
import { createPeople, type People, type Webhook } from './people.ts';
import { peopleRoutes } from './people-routes.ts';
import { QuickAuth } from './quick-auth.ts';
import { Reactions } from './reactions.ts';
import { signerApi } from './signer-api.ts';
import { signingRoutes } from './signing-routes.ts';
import { StackApi } from './stack-api.ts';

/** Neynar's free plan, for each endpoint. */
const NEYNAR_CALLS_PER_SECOND = 10;

export interface FarcasterStandIn extends People {
  /** Takes the place of Neynar's API, a hub and Stack's event intake. */
  url: string;
  webhook: Webhook;
  /** The latest calls to those three, in the order answered. */
  calls: readonly Call[];
  fail(path: string, failure: Failure): void;
  /** The hub's shards, 0 and 1, that answer with an empty page. */
  failingShards: Set<number>;
  /** People's app keys. Sign with them through `createScreenClient`. */
  keyring: Keyring;
  /** Who likes, recasts and follows what. */
  reactions: Pick<Reactions, 'set'>;
  /** For tests that press faster than people do. */
  liftRateLimit(): void;
  quickAuth: QuickAuth;
  notifications: Notifications;
  stack: Pick<StackApi, 'total'>;
  stop(): Promise<void>;
}

export interface StandInOptions {
  /** 0 takes any free port. */
  port: number;
  neynarKey: string;
  signerUuid: string;
  stackKey: string;
  webhook: Webhook;
}

/** Plays Neynar, a hub, Quick Auth and Stack on loopback, and Farcaster's clients for people. */
export async function startFarcasterStandIn(options: StandInOptions): Promise<FarcasterStandIn> {
  const network = new Network();
  const people = createPeople(network, options.webhook);
  const guard = new Guard();
  const failingShards = new Set<number>();
  const keyring = new Keyring();
  const reactions = new Reactions();
  const stack = new StackApi();
  const admitToNeynar = guard.admit(options.neynarKey, NEYNAR_CALLS_PER_SECOND);

  const app = new Hono({ strict: false })
    .use('/v2/*', admitToNeynar)
    .use('/v1/*', admitToNeynar)
    .use('/event', guard.admit(options.stackKey, Infinity))
    .route('/v2/farcaster', neynarApi(network, options.signerUuid))
    .route('/v2/farcaster', neynarAccountApi(options.signerUuid, options.webhook))
    .route('/v1', hubApi(network, failingShards))
    .route('/v1', signerApi(network, keyring))
    .route('/v1', reactions.hubRoutes)
    .route('/people/reactions', reactions.peopleRoutes)
    .route('/people/sign', signingRoutes(keyring))
    .route('/event', stack.routes)
    .route('/people', peopleRoutes(people));

  const server = await serveOnLoopback(app, options.port);
  const quickAuth = new QuickAuth(`${server.url}/quick-auth`);
  const notifications = new Notifications(`${server.url}/notifications`, keyring);
  app.route('/quick-auth', quickAuth.routes).route('/notifications', notifications.routes);

  return {
    ...people,
    ...server,
    quickAuth,
    notifications,
    webhook: options.webhook,
    calls: guard.calls,
    fail: (path, failure) => guard.fail(path, failure),
    failingShards,
    keyring,
    reactions,
    liftRateLimit: () => void (guard.limitsRate = false),
    stack,
  };
}
