import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { json } from './routing.ts';

const route = createRoute({
  method: 'get',
  path: '/api/openapi.json',
  operationId: 'getOpenApiDocument',
  summary: 'This document',
  responses: { 200: json('An OpenAPI 3.1 document', z.record(z.string(), z.unknown())) },
});

export function addOpenApiRoute(app: OpenAPIHono): void {
  app.openAPIRegistry.registerComponent('securitySchemes', 'secretKey', {
    type: 'apiKey',
    in: 'header',
    name: 'apikey',
    description: "The Supabase project's secret key. Never send it from a browser.",
  });
  app.openAPIRegistry.registerComponent('securitySchemes', 'partnerKey', {
    type: 'apiKey',
    in: 'header',
    name: 'x-api-key',
    description: 'A key that an admin made at /admin/partners.',
  });

  let document: object | undefined;
  app.openapi(route, (c) => {
    document ??= app.getOpenAPI31Document({
      openapi: '3.1.0',
      info: { title: 'Bren API', version: '1' },
      // Relative, so that it is right both on the site and under /functions/v1.
      servers: [{ url: '..' }],
    });
    return c.json({ ...document }, 200);
  });
}
