import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '#cli/lib/paths.ts';

export interface Manifest {
  features: { slash_commands: { command: string; should_escape: boolean }[] };
  oauth_config: { scopes: { bot: string[] } };
  settings: {
    event_subscriptions: { bot_events: string[] };
    interactivity?: { is_enabled: boolean; request_url?: string };
  };
}

const TEXT = readFileSync(join(ROOT, 'platforms/slack/manifest.json'), 'utf8');

/** The stand-in grants the scopes and sends the events that the shipped manifest asks for. */
export const MANIFEST = JSON.parse(TEXT) as Manifest;

export function manifestFor(apiUrl: string): string {
  return TEXT.replaceAll('https://YOUR-PROJECT.supabase.co', apiUrl);
}
