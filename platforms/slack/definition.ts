import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { SLASH_COMMAND } from './commands.ts';

export const definition = {
  name: 'slack',
  label: 'Slack',
  position: 2,
  icon: 'M10 4 8 20m8-16-2 16M5 9h15M4 15h15',
  variables: ['SLACK_API_URL', 'SLACK_BOT_TOKEN', 'SLACK_SIGNING_SECRET'],
  signatureHeaders: ['x-slack-signature', 'x-slack-request-timestamp'],
  automaticTier: 'SLACK',
  accountId: {
    pattern: /^[TE][A-Z0-9_]{1,31}:[UW][A-Z0-9_]{1,31}$/,
    example: 'T1:U1',
    isPublic: false,
  },
  hasPrivateMessages: true,
  needsMention: true,
  listHeadings: { id: ['slackid'], username: [], aliases: [] },
  linking: { kind: 'command' },
  commands: { prefix: `${SLASH_COMMAND} `, shownAs: { tip: '' } },
  // A workspace can give any name to an emoji of its own, and writes it with or without colons.
  reactions: { kind: 'any', customName: /^:?[a-z0-9_+'-]+:?$/ },
} satisfies PlatformDefinition;
