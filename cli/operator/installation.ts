import type { Sql } from 'postgres';
import type { Env } from '../lib/env.ts';

/** A running Bren, as `setup` and `doctor` see it. */
export interface Installation {
  isLocal: boolean;
  /** Absent on the local stack. */
  projectRef?: string;
  sql: Sql;
  dbUrl: string;
  apiUrl: string;
  siteUrl: string;
  /** The operator's settings, with the secrets that were generated for them. */
  env: Env;
}
