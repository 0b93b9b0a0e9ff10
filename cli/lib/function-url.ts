export const FUNCTIONS_PREFIX = '/functions/v1/';

export function functionUrl(apiUrl: string, path: string): string {
  return `${apiUrl}${FUNCTIONS_PREFIX}${path}`;
}
