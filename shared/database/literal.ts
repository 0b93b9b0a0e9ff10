import { storable } from './storable.ts';

/**
 * A value as an untyped SQL constant, with an object or a list as JSON. The E'' form reads the same
 * whatever the connection's settings are, and has only these two special characters.
 */
export function literal(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  const stored = storable(value);
  const text = typeof stored === 'string' ? stored : JSON.stringify(stored);
  return `E'${text.replace(/['\\]/g, '$&$&')}'`;
}
