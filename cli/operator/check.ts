import type { Installation } from './installation.ts';

export interface Finding {
  problem: string;
  remedy: string;
}

/** What is wrong or, as text, why there is nothing to check. */
export type Check = (installation: Installation) => Promise<Finding[] | string>;

/** The findings whose conditions hold. */
export function found(...candidates: [unknown, problem: string, remedy: string][]): Finding[] {
  return candidates.flatMap(([holds, problem, remedy]) => (holds ? [{ problem, remedy }] : []));
}

/** How new code and settings reach the functions. */
export function redeploy({ isLocal }: Installation): string {
  return isLocal ? 'Stop Bren and start it again.' : 'Run `npx bren deploy`.';
}

export function get(url: string, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(30_000) });
}
