import type { World } from './world.ts';

/** One call to Postgres, with what the model says must come of it. */
export interface Step {
  /** A SQL expression. */
  call: string;
  /** The email address of whoever is signed in. */
  as?: string;
  /** Any one of these is right. With none, the call must succeed. */
  refusals?: string[];
  /** A pattern of match.ts for the answer to a call that succeeds. */
  result?: unknown;
  /** Receives the answer, refusal or not, in the order of the steps. */
  onAnswer?: (answer: unknown) => void;
  /** Further calls that need Postgres's own answers, made before the next step. */
  followUp?: (ask: (call: string) => Promise<unknown>) => Promise<void>;
}

export interface Kind {
  /** How often it is tried, against the other kinds. */
  weight: number;
  /** The refusals that a run must have met, besides success. */
  refusals?: string[];
  /** Moves the model, and gives the same step for Postgres. Nothing, if no such step is possible now. */
  make: (world: World) => Step | undefined;
}

function literal(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return literal(`{${value.join()}}`);
  const text = typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
  return `'${text.replaceAll("'", "''")}'`;
}

/** Writes values into the SQL, so that a failure shows a call that can be run by hand. */
export const sql = (parts: TemplateStringsArray, ...values: unknown[]) =>
  parts.reduce((text, part, at) => text + literal(values[at - 1]) + part);
