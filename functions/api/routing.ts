import { z } from '@hono/zod-openapi';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';

export interface Services {
  env: Environment;
  database: Database;
}

interface JsonResponse<Schema> {
  description: string;
  content: { 'application/json': { schema: Schema } };
}

export function json<Schema>(description: string, schema: Schema): JsonResponse<Schema> {
  return { description, content: { 'application/json': { schema } } };
}

export const errorBody = z
  .object({ error: z.object({ code: z.string(), message: z.string() }) })
  .openapi('Error');

export const serverFaults = {
  500: json('A fault on our side. Try again.', errorBody),
  503: json('The database is away, or a secret is not set', errorBody),
};

export const OPTIONAL_SECRET_KEY: Record<string, string[]>[] = [{}, { secretKey: [] }];

export function rejectInvalidInput(
  result: { success: true } | { success: false; error: z.ZodError },
): undefined {
  if (result.success) return;
  const faults = result.error.issues.map(
    (issue) => `${issue.path.join('.') || 'body'}: ${issue.message}`,
  );
  throw new HttpError(400, 'bad_parameter', faults.join('; '));
}
