export const LOOPBACK = '127.0.0.1';

export function isLoopback(url: string | URL): boolean {
  return [LOOPBACK, 'localhost', '[::1]'].includes(URL.parse(url)?.hostname ?? '');
}
