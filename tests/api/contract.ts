// Holds answers to the OpenAPI document that the function itself serves.
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';

interface Operation {
  responses: Record<string, { content: { 'application/json': { schema: object } } }>;
}

/** The document lets objects gain fields. Here one that it does not declare is a leak. */
function closed(schema: object): object {
  return JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.type && part.properties ? { additionalProperties: false, ...part } : part,
  );
}

export function contractOf(document: Record<string, unknown>) {
  const { paths } = new Validator().resolveRefs({ specification: document }) as {
    paths: Record<string, Record<string, Operation>>;
  };
  const ajv = new Ajv2020({
    allowUnionTypes: true,
    formats: {
      uuid: /^[0-9a-f-]{36}$/,
      uri: (text: string) => URL.canParse(text),
      date: /^\d{4}-\d\d-\d\d$/,
      'date-time': /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/,
    },
  });
  const schemas = new Map<object, object>();

  /** Passes over a method and path that are no route. */
  return function expectDeclared(method: string, path: string, status: number, body: unknown) {
    const template = Object.keys(paths).find((candidate) =>
      new RegExp(`^${candidate.replaceAll(/{\w+}/g, '[^/]+')}$`).test(path),
    );
    const operation = template && paths[template]![method.toLowerCase()];
    if (!operation) return;

    const declared = operation.responses[status];
    expect(
      declared,
      `${method} ${template} declares ${status}: ${JSON.stringify(body)}`,
    ).toBeDefined();
    if (!schemas.has(declared!))
      schemas.set(declared!, closed(declared!.content['application/json'].schema));
    const validate = ajv.compile(schemas.get(declared!)!);
    expect(validate(body) ? [] : validate.errors).toEqual([]);
  };
}
