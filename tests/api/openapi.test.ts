import { readFile } from 'node:fs/promises';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp } from '../../functions/api/app.ts';
import { contractOf } from './contract.ts';
import { type Api, sampleAddress, startApi } from './helpers.ts';

interface Operation {
  operationId: string;
  security?: Record<string, string[]>[];
  responses: Record<string, unknown>;
}

let api: Api;
let document: {
  paths: Record<string, Record<string, Operation>>;
  servers: { url: string }[];
  components: object;
};
beforeAll(async () => {
  api = await startApi();
  document = await api.read('/api/openapi.json');
});
afterAll(() => api.stop());

const operations = () =>
  Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method: method.toUpperCase(),
    })),
  );

test('the document is valid OpenAPI 3.1, and its server is right wherever it is served', async () => {
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(new Set(operations().map(({ operationId }) => operationId)).size).toBe(
    operations().length,
  );
  for (const base of ['https://bren.example/', 'https://project.example/functions/v1/']) {
    expect(new URL(document.servers[0]!.url, `${base}api/openapi.json`).href).toBe(base);
  }
});

test('every route is in the document, and in the manual', async () => {
  const served = createApp({})
    .routes.filter(({ method, path }) => method !== 'ALL' && !/^\/api\/points\/?$/.test(path))
    .map(({ method, path }) => `${method} ${path.replaceAll(/:(\w+)/g, '{$1}')}`);
  expect(new Set(operations().map(({ method, path }) => `${method} ${path}`))).toEqual(
    new Set(served),
  );

  const manual = await readFile('docs/reference/api.md', 'utf8');
  expect(served.filter((route) => !manual.includes(route))).toEqual([]);
});

test('a route that declares a key refuses a caller who has none', async () => {
  expect(document.components).toMatchObject({
    securitySchemes: {
      secretKey: { in: 'header', name: 'apikey' },
      partnerKey: { in: 'header', name: 'x-api-key' },
    },
  });
  const guarded = operations().filter(({ security }) =>
    security?.every((way) => Object.keys(way).length > 0),
  );
  expect(guarded.length).toBeGreaterThanOrEqual(5);
  for (const { method, path } of guarded) {
    expect([path, (await api.request(path, { method })).status]).toEqual([path, 401]);
  }
});

test('the check that every API test runs fails on an undeclared status, field or type', () => {
  const expectDeclared = contractOf(document);
  const board = { entries: [{ rank: 1, name: 'ann', points: 5 }], nextCursor: null };
  const check = (status: number, body: object) => () =>
    expectDeclared('GET', '/api/v1/leaderboard', status, body);
  expect(check(200, board)).not.toThrow();
  expect(check(418, board)).toThrow('declares 418');
  expect(check(200, { ...board, nextCursor: 5 })).toThrow('to deeply equal');
  expect(check(200, { ...board, entries: [{ ...board.entries[0], email: 'x' }] })).toThrow(
    'to deeply equal',
  );
});

test.each([
  'processTGTip',
  'processSlackTip',
  'processCommand',
  'process-webhook',
  'webHookProcessing',
  'exporttoCSV',
])("the legacy Bren's internal %s does not exist", async (name) => {
  for (const method of ['GET', 'POST']) {
    expect((await api.request(`/api/${name}`, { method, headers: api.secret })).status).toBe(404);
  }
});

test('a fault of ours is told in the shape of each route, with no details', async () => {
  await api.sql`alter schema bren rename to away`;
  try {
    const address = sampleAddress();
    const faults = {
      [`points/${address}`]: { message: 'Internal server error' },
      rankings: { error: 'Failed to fetch rankings' },
      'getUserStats?fid=3': { error: 'Internal server error' },
      [`getUserDetails-db?address=${address}`]: { error: 'Failed to fetch user data' },
      'v1/leaderboard': {
        error: { code: 'internal_error', message: 'Something went wrong on our side. Try again.' },
      },
    };
    for (const [path, expected] of Object.entries(faults)) {
      const { status, body } = await api.request(`/api/${path}`);
      expect([status, body]).toEqual([500, expected]);
    }
  } finally {
    await api.sql`alter schema away rename to bren`;
  }
});
