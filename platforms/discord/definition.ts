import type { PlatformDefinition } from '#shared/platforms/definition.ts';

export const definition = {
  name: 'discord',
  label: 'Discord',
  position: 3,
  icon: 'M9 5 5.5 6C3.5 9 2.8 12.5 3 16.5L7.5 19l1.2-2.2h6.6l1.2 2.2 4.5-2.5c.2-4-.5-7.5-2.5-10.5L15 5l-.7 1.5H9.7ZM9.2 11.5v1m5.6-1v1',
  variables: ['DISCORD_API_URL', 'DISCORD_BOT_TOKEN', 'DISCORD_PUBLIC_KEY'],
  signatureHeaders: ['x-signature-ed25519', 'x-signature-timestamp'],
  automaticTier: 'DISCORD',
  accountId: { pattern: /^[1-9][0-9]{0,19}$/, example: '80351110224678912', isPublic: false },
  hasPrivateMessages: true,
  needsMention: false,
  hearsOnlyCommands: true,
  hasRoles: true,
  listHeadings: { id: ['discordid', 'discorduserid'], username: [], aliases: [] },
  linking: { kind: 'command' },
  commands: { prefix: '/', shownAs: {} },
  reactions: null,
} satisfies PlatformDefinition;
