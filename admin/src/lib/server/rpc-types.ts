import type { Mismatches, NoneOf } from '#shared/database/calls.ts';
import type { Database, PublicJsonKeys } from '#shared/database/types.generated.ts';

declare global {
  /** The JSON that each `rpc` gives, declared as `CallShapes` is in shared/database/calls.ts. */
  interface RpcShapes {}
}

type Generated = Database['public']['Functions'];

type Functions = {
  [Name in keyof Generated]: Name extends keyof RpcShapes
    ? Omit<Generated[Name], 'Returns'> & { Returns: RpcShapes[Name]['result'] }
    : Generated[Name];
};

/** What Supabase generates, with the declared shapes in the place of plain JSON. */
export type SiteDatabase = Omit<Database, 'public'> & {
  public: Omit<Database['public'], 'Functions'> & { Functions: Functions };
};

export type RpcShapesMatchTheSql = NoneOf<Mismatches<RpcShapes, PublicJsonKeys>>;
export type RpcShapesNameFunctions = NoneOf<Exclude<keyof RpcShapes, keyof Generated>>;

/** Postgres cannot promise that a view's column is never null, so only the names are checked. */
export type Columns<Rows> = Rows extends readonly (infer Row)[]
  ? readonly Columns<Row>[]
  : Rows extends object
    ? { [Column in keyof Rows]: unknown }
    : Rows;
