import postgres, { type Sql } from 'postgres';

export function connect(url: string, max = 1): Sql {
  return postgres(url, { max, prepare: false, onnotice: () => {} });
}

export async function withSql<T>(url: string, use: (sql: Sql) => Promise<T>): Promise<T> {
  const sql = connect(url);
  try {
    return await use(sql);
  } finally {
    await sql.end();
  }
}

/** Creates a database on the same server, and returns its URL. */
export async function addDatabase(
  serverUrl: string,
  name: string,
  template = 'template0',
): Promise<string> {
  await withSql(serverUrl, (sql) => sql`create database ${sql(name)} template ${sql(template)}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}
