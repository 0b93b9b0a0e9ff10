import type { TransactionSql } from 'postgres';
import { describeError } from '#shared/lib/log.ts';
import { connect } from '../database/connect.ts';
import { useExactSettings } from '../database/exact-settings.ts';
import { CliError } from '../lib/errors.ts';
import type { Finding } from './report.ts';
import { ECHOES_A_TIP, TABLES } from './steps.ts';

/** Prisma's own settings, which a server would refuse as unknown. */
const PRISMA_PARAMETERS = [
  'schema',
  'pgbouncer',
  'connection_limit',
  'pool_timeout',
  'socket_timeout',
  'statement_cache_size',
  'sslaccept',
  'channel_binding',
];

/** Reads the legacy Bren from one snapshot, in a transaction that cannot write. */
export async function withSource<T>(
  address: string,
  use: (sql: TransactionSql) => Promise<T>,
): Promise<T> {
  const url = URL.parse(address);
  if (!url || !/^postgres(ql)?:$/.test(url.protocol)) {
    throw new CliError("Give the legacy Bren's DATABASE_URL, which starts with postgresql://.");
  }
  const schema = url.searchParams.get('schema') ?? 'public';
  for (const name of PRISMA_PARAMETERS) url.searchParams.delete(name);

  const connection = connect(url.href);
  try {
    await connection`select`.catch((error: unknown) => {
      throw new CliError(`Cannot reach the legacy Bren's database: ${describeError(error)}.`);
    });
    const { result } = await connection.begin(
      'isolation level repeatable read, read only',
      async (sql) => {
        await useExactSettings(sql);
        await sql`set local jit = off`;
        await sql`select set_config('search_path', quote_ident(${schema}), true)`;
        await requireTables(sql, schema);
        return { result: await use(sql) };
      },
    );
    return result;
  } finally {
    await connection.end({ timeout: 5 });
  }
}

async function requireTables(sql: TransactionSql, schema: string): Promise<void> {
  const present = await sql<{ name: string }[]>`
    select tablename as name from pg_tables where schemaname = ${schema}`;
  const missing = TABLES.filter((table) => !present.some(({ name }) => name === table));
  if (missing.length === TABLES.length) {
    throw new CliError(
      `That is not the legacy Bren's database: "${schema}" has none of its tables.`,
    );
  }
  if (missing.length > 0) {
    throw new CliError(
      `The legacy Bren's database lacks ${missing.join(', ')}. Bring it up to its last schema with \`prisma db push\`.`,
    );
  }
}

/** Counted apart from the rows that are read, so that the report can prove none was passed over. */
export async function readTotals(sql: TransactionSql): Promise<{ rows: number; echoes: number }> {
  const [totals] = await sql.unsafe<[{ rows: number; echoes: number }]>(`
    select ((select count(*) from "User") + (select count(*) from "SlackUser") + (select count(*) from "Invite")
        + (select count(*) from "ApiCredential") + (select count(*) from "Transaction")
        + (select count(*) from "SlackTransaction") + (select count(*) from "PointEvent"))::integer as rows,
      (select count(*)::integer from "PointEvent" where ${ECHOES_A_TIP}) as echoes`);
  return totals;
}

/** Finds detail rows whose user is missing, and leaderboard totals that differ from the sum of their tips and events. */
export function readInconsistencies(sql: TransactionSql): Promise<Finding[]> {
  return sql.unsafe<Finding[]>(`
    with received as (
      select people, person, sum(amount) as points from (
        select 'User' as people, "toUserId" as person, amount from "Transaction"
        union all select 'User', "userId", points from "PointEvent" where not ${ECHOES_A_TIP}
        union all select 'SlackUser', "toUserId", amount from "SlackTransaction"
      ) as rows where abs(amount) < 1e18 group by 1, 2
    ), rankings as (
      select 'UserRankings' as source, id, 'User' as people, "userId" as person, "tipsReceived" as shown from "UserRankings"
      union all select 'SlackUserRankings', id, 'SlackUser', "userId", "tipsReceived" from "SlackUserRankings"
    )
    select source, id, 'ranking_differs' as fate,
      format('%s shown with %s, and received %s', person, coalesce(shown, 0), coalesce(points, 0)) as about
    from rankings left join received using (people, person) where abs(coalesce(shown, 0) - coalesce(points, 0)) >= 0.5
    union all
    select source, id, 'unknown_person', 'details of ' || "userId" from (
      select 'FarcasterDetails' as source, id, "userId" from "FarcasterDetails"
      union all select 'TelegramDetails', id, "userId" from "TelegramDetails"
    ) as details where not exists (select from "User" where "User".id = "userId")
    order by 1, 2`);
}
