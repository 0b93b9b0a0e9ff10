import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHOD_SCOPES } from '#platforms/slack/api/client.ts';
import { commandMenu } from '#shared/messages/commands.ts';
import { definition } from '#platforms/slack/definition.ts';
import { SLASH_COMMAND } from '#platforms/slack/commands.ts';
import { HANDLERS } from '#platforms/slack/webhook/events.ts';
import manifest from '#platforms/slack/manifest.json' with { type: 'json' };

/** What Slack requires for each subscription. */
const EVENT_SCOPES: Record<string, string[]> = {
  app_mention: ['app_mentions:read'],
  app_uninstalled: [],
  channel_id_changed: ['channels:read', 'groups:read'],
  channel_left: ['channels:read'],
  channel_rename: ['channels:read'],
  group_left: ['groups:read'],
  group_rename: ['groups:read'],
  member_joined_channel: ['channels:read', 'groups:read'],
  'message.channels': ['channels:history'],
  'message.groups': ['groups:history'],
  'message.im': ['im:history'],
  'message.mpim': ['mpim:history'],
  reaction_added: ['reactions:read'],
  user_change: ['users:read'],
};

const { bot_events: events, request_url: url } = manifest.settings.event_subscriptions;

test('the manifest subscribes to the events that the code handles', () => {
  expect(new Set(events.map((event) => event.split('.')[0]))).toEqual(new Set(HANDLERS.keys()));
});

test('the manifest asks for the scopes that its events and the calls in the code need, and no more', () => {
  const code = globSync('platforms/slack/{,api/,requests/,webhook/,outbox/}*.ts')
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const called = Array.from(
    code.matchAll(/\bapi(?:<.*>)?\(\s*'([\w.]+)'/g),
    ([, method]) => method,
  );
  expect(new Set(called)).toEqual(new Set(Object.keys(METHOD_SCOPES)));

  const needed = [
    ...Object.values(METHOD_SCOPES).flat(),
    ...events.flatMap((event) => EVENT_SCOPES[event]),
  ];
  expect(new Set(manifest.oauth_config.scopes.bot)).toEqual(new Set(['commands', ...needed]));
});

test('presses go to the same route', () => {
  expect(manifest.settings.interactivity).toEqual({ is_enabled: true, request_url: url });
});

test('the command goes to the same route, with mentions as ids, and hints at every keyword', () => {
  const [command] = manifest.features.slash_commands;
  expect(command).toMatchObject({ command: SLASH_COMMAND, url, should_escape: true });
  expect(command!.usage_hint.split(' | ')).toEqual(
    commandMenu(definition.commands).map(({ command }) => command),
  );
});
