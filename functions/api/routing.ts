import { z } from '@hono/zod-openapi';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/environment.ts';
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

export const errorBody = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

export function rejectInvalidInput(
  result: { success: true } | { success: false; error: z.ZodError },
): void {
  if (result.success) return;
  const faults = result.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
  throw new HttpError(400, 'bad_parameter', faults.join('; '));
}
