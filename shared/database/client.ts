import postgres from 'postgres';
import { type Environment, requireSetting } from '../lib/environment.ts';
import type { Arguments, FunctionName, Result } from './calls.ts';
import { literal } from './literal.ts';
import { storable } from './storable.ts';

/** An object or a list is sent as jsonb. calls.ts says where the types come from. */
type Call = <Name extends FunctionName>(
  name: Name,
  ...args: Arguments<Name>
) => Promise<Result<Name>>;

export interface Database {
  /** Calls a function of the `bren` schema, as one statement and so as one transaction. */
  call: Call;
  /**
   * The same, for the busiest calls. Unprepared parameters cost the driver a second round trip, so
   * this writes the arguments into the statement, which Postgres logs if it fails.
   */
  callInOneTrip: Call;
  /**
   * In one trip too, for calls that never wait long for a lock. They have a few connections of their
   * own, which calls that are stuck cannot use up, and whose caches in Postgres stay warm.
   */
  callOnBatchPool: Call;
}

/** Bad input, turned away by `bren.reject`. The message is fit to show. */
export class Rejection extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export class DatabaseAway extends Error {}

export const POOLER_SAFE_OPTIONS = {
  prepare: false,
  // A transaction pooler can hand a pipelined query another query's rows.
  max_pipeline: 0,
  fetch_types: false,
  connect_timeout: 5,
  idle_timeout: 20,
  // The caller retries, so a growing delay here would only outlast the outage.
  backoff: (): number => 0.1,
  onnotice: (): void => {},
};

/** Connection, resource and shutdown errors, by SQLSTATE class. */
const OUTAGE_STATES = /^(08|53|57)/;

function translate(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (error instanceof postgres.PostgresError && !OUTAGE_STATES.test(error.code)) {
    return error.code === '22023' && error.hint ? new Rejection(error.hint, error.message) : error;
  }
  return 'code' in error ? new DatabaseAway(error.message || String(error.code)) : error;
}

type Run = <Value>(name: string, args: string[], values?: unknown) => Promise<Value>;

/** Connects on first use. BREN_DB_URL, for a pooler's address, wins over Supabase's own. */
function openPool(env: Environment, connections: number): Run {
  let sql: postgres.Sql | undefined;
  return async <Value>(name: string, args: string[], values?: unknown): Promise<Value> => {
    sql ??= postgres(env.BREN_DB_URL || requireSetting(env, 'SUPABASE_DB_URL'), {
      ...POOLER_SAFE_OPTIONS,
      max: connections,
    });
    try {
      const [row] = await sql.unsafe<[{ result: Value }]>(
        `select bren.${name}(${args.join(', ')}) as result`,
        values as postgres.ParameterOrJSON<never>[] | undefined,
      );
      return row.result;
    } catch (error) {
      throw translate(error);
    }
  };
}

export function openDatabase(env: Environment): Database {
  const run = openPool(env, 10);
  const runOnBatchPool = openPool(env, 2);
  return {
    call: (name, ...args) =>
      run(
        name,
        args.map((_, index) => `$${index + 1}`),
        storable(args),
      ),
    callInOneTrip: (name, ...args) => run(name, args.map(literal)),
    callOnBatchPool: (name, ...args) => runOnBatchPool(name, args.map(literal)),
  };
}
