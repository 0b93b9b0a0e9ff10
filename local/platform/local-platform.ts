import type { Sql, TransactionSql } from 'postgres';
import type { Person } from '#shared/messages/request.ts';
import type { Env } from '#cli/lib/env.ts';
import type { Log, Part, Parts } from '#cli/lib/parts.ts';
import type { Room } from './room.ts';
import type { SamplePerson } from './sample-people.ts';

/** A server on loopback that plays a platform, both to the bot and to people. */
export interface StandIn extends Part {
  url: string;
}

export interface StartOptions<Secret extends string> {
  /** The operator's settings. Credentials here mean the real platform, and no stand-in. */
  env: Env;
  secrets: Record<Secret, string>;
  /** For the stand-in. 0 takes any free one. */
  port: number;
  /** The address of the platform's function. */
  webhookUrl: string;
  log: Log;
}

export interface Started<Played extends StandIn> {
  standIn: Played | undefined;
  /** The variables that lead the functions to the platform, or to its stand-in. */
  functionEnv: Env;
  /** Runs once the whole stack answers. Tests and benchmarks leave it out. */
  whenReady?: (dbUrl: string) => Promise<unknown>;
}

/** The platform's part in the sample community. */
export interface Sample {
  /** Its share of the sample's tips, against the other platforms' weights. */
  weight: number;
  /** Where the tips are given. Absent on a platform that has no chats. */
  chat?: { id: string; title: string };
  /** The account of a sample person, as a message shows it. */
  account: (person: SamplePerson) => Person;
  /** Whatever else the account needs, once it belongs to its member. */
  join?(sql: TransactionSql, person: SamplePerson): Promise<void>;
}

/** What the benchmarks send to the platform's function. */
export interface Benchmark<Secret extends string> {
  /** Makes the people of `tip` known, with allowance to spare. */
  addPeople?(sql: Sql): Promise<void>;
  /** A signed webhook with one tip, in a message whose id is made from `serial`. `expect` is in a right answer. */
  tip(
    secrets: Record<Secret, string>,
    serial: number,
  ): { headers: Record<string, string>; body: string; expect: string };
}

/** What `npm start`, the tests and the benchmarks need of a platform. Each one's `local/index.ts` exports it. */
export interface LocalPlatform<Secret extends string = string, Played extends StandIn = StandIn> {
  /** How far above BREN_PORT its stand-in listens. */
  portOffset: number;
  /** Makes each secret on the first start, by the name of the variable that would set it. */
  secrets: Record<Secret, () => string>;
  start(parts: Parts, options: StartOptions<Secret>): Promise<Started<Played>>;
  /** The variables that lead `bren doctor` to a running stand-in. */
  standInEnv(url: string): Env;
  /** Its tabs in the playground. */
  rooms(standIn: Played): Room[] | Promise<Room[]>;
  sample: Sample;
  benchmark: Benchmark<Secret>;
}
