import { fileURLToPath } from 'node:url';
import { ADMINS_ONLY, type Community } from './community.ts';
import { ACTORS, type Actor } from './expectations.ts';

export interface Attempt {
  actor: Actor;
  rows: Record<string, unknown>[];
  /** The SQLSTATE, if it failed. */
  state?: string;
  message?: string;
  hint?: string;
}

export const DENIED = '42501';

export async function probeOn(community: Community) {
  const { sql } = community;
  await sql.file(fileURLToPath(new URL('probe.sql', import.meta.url)));
  const ids: Record<string, string> = { anon: 'null' };
  for (const actor of ACTORS) if (actor !== 'anon') ids[actor] = await community[actor].memberId();

  const fillIn = (text: string, me: Actor = 'anon') =>
    text.replaceAll(/(?<!:):(\w+)/g, (whole, name) => ids[name === 'me' ? me : name] ?? whole);

  async function attempt(statement: string, asOwner: boolean): Promise<Attempt[]> {
    const tries = ACTORS.map((actor) => ({
      actor,
      role: asOwner ? null : actor === 'anon' ? 'anon' : 'authenticated',
      user_id: actor === 'anon' ? null : community[actor].userId,
      statement: asOwner ? fillIn(statement, actor) : statement,
    }));
    const results = await sql`
      select actor, probe.attempt(role, user_id, statement) as result
      from jsonb_to_recordset(${sql.json(tries)}) as try (actor text, role text, user_id uuid, statement text)`;
    return results.map(({ actor, result }) => ({ actor, ...result }));
  }

  return {
    asEveryone: (statement: string) => attempt(statement, false),
    /** With each person's sign-in, but past every grant and policy. */
    unrestricted: (statement: string) => attempt(statement, true),

    async namedArguments(query = 'select') {
      const result = await sql.unsafe(fillIn(query)).raw();
      if (!result[0]) throw new Error(`No row for the arguments: ${query}`);
      const literal = (value: Buffer | null) =>
        value ? `'${value.toString().replaceAll("'", "''")}'` : 'null';
      return result[0]
        .map((value, at) => `"${result.columns[at]!.name}" => ${literal(value)}`)
        .join();
    },

    /** Other people's private details in what somebody was shown. */
    leaks({ actor, rows }: Attempt) {
      if (actor === 'admin') return [];
      const others = community.secrets.filter(
        ({ who }) => actor === 'anon' || who !== community[actor],
      );
      const shown = JSON.stringify(rows);
      return [ADMINS_ONLY, ...others.flatMap(({ texts }) => texts)].filter((text) =>
        shown.includes(text),
      );
    },
  };
}

export type Probe = Awaited<ReturnType<typeof probeOn>>;
