import { OpenAPIHono, z } from '@hono/zod-openapi';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { HttpError, toHttpError } from '#shared/http/errors.ts';
import { json } from '../routing.ts';

export const LEGACY_TAGS = ['First Bren'];

export const plainError = z.object({ error: z.string() }).openapi('PlainError');
export const plainMessage = z.object({ message: z.string() }).openapi('PlainMessage');

/** The failures that nearly every route declares. */
export const failures = {
  400: json('A parameter is not valid', plainError),
  500: json('A fault on our side, such as the database being away. Try again.', plainError),
};

export const bodyFailures = {
  413: json('The body is over 1 MB', plainError),
  415: json('The body is not labelled as JSON', plainError),
};

/** The legacy Bren's routes each had their own idea of an error, and its clients read them. */
interface ErrorStyle {
  key?: 'error' | 'message';
  serverFault?: string;
  wrongMethod?: object;
  /** For the database's rejections, by code. Any other is a 400. */
  statuses?: Record<string, ContentfulStatusCode>;
}

/** Routes that share one style of error. Any method that they do not declare gets a 405. */
export function routeGroup(style: ErrorStyle, addRoutes: (app: OpenAPIHono) => void): OpenAPIHono {
  const { key = 'error', serverFault = 'Internal server error', statuses = {} } = style;
  const { wrongMethod = { [key]: 'Method not allowed' } } = style;
  const app = new OpenAPIHono();

  app.onError((error, c) => {
    const { status, code, message } = explain(error, c);
    if (status >= 500) return c.json({ [key]: serverFault }, 500);
    return c.json({ [key]: message }, statuses[code] ?? status);
  });
  addRoutes(app);
  for (const [path, routes] of Map.groupBy(app.routes, (route) => route.path)) {
    const allow = [...new Set(routes.map((route) => route.method))].join(', ');
    app.all(path, (c) => c.json(wrongMethod, 405, { allow }));
  }
  return app;
}

/** Hono throws its own exception for a body that it cannot read as JSON. */
function explain(error: Error, c: Context): HttpError {
  if (!(error instanceof HTTPException)) return toHttpError(error, c);
  return new HttpError(
    error.status,
    'bad_json',
    'body: send valid JSON, with Content-Type: application/json',
  );
}
