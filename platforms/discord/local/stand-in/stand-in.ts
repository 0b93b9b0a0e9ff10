import { Hono } from 'hono';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { applicationCommands } from '../../commands.ts';
import type { Failure } from './guard.ts';
import { Interactions } from './interactions.ts';
import { createPeople, type People } from './people.ts';
import { peopleRoutes } from './people-routes.ts';
import { type Credentials, restApi } from './rest-api.ts';
import { checked, commandList } from './rules.ts';
import { World } from './world.ts';

export interface StandInOptions extends Credentials {
  /** 0 takes any free port. */
  port: number;
  /** What its signing key is made from. */
  secret: string;
  endpoint: string;
}

export interface DiscordStandIn extends People, StandInOptions {
  /** Takes the place of https://discord.com. The people's side is under /people. */
  url: string;
  world: World;
  interactions: Interactions;
  /** Makes the next such call fail. Repeat it to fail several. */
  failNext(failure: Failure): void;
  stop(): Promise<void>;
}

/** Plays Discord on loopback, for an app that `bren setup` has been run for. */
export async function startDiscordStandIn(options: StandInOptions): Promise<DiscordStandIn> {
  const world = new World();
  world.commands = checked(commandList, applicationCommands());
  const interactions = new Interactions(world, options.endpoint, options.secret);
  const people = createPeople(world, interactions);
  const failures: Failure[] = [];

  const app = new Hono()
    .route('/people', peopleRoutes(world, people))
    .route('/api/v10', restApi(world, interactions, options, failures));
  const server = await serveOnLoopback(app, options.port);
  return {
    ...options,
    ...people,
    ...server,
    world,
    interactions,
    failNext: (failure) => void failures.push(failure),
  };
}
