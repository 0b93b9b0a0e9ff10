import type { RESTPutAPIApplicationCommandsJSONBody } from 'discord-api-types/v10';
import { commandMenu } from '#shared/messages/commands.ts';
import { MAX_AMOUNT } from '#shared/tips/message.ts';
import * as m from '#shared/i18n/messages.ts';
import { COMMAND, OPTION, SERVER_INSTALL } from './api/constants.ts';
import { definition } from './definition.ts';

export const MAX_REASON_LENGTH = 500;

const CONTEXT = { server: 0, botDm: 1 };

/** The shared commands, but a tip's arguments are options, which Discord shows by itself. */
export function slashCommands(): { command: string; description: string }[] {
  return commandMenu(definition.commands).map((entry) =>
    entry.command === 'tip' ? { ...entry, description: m.command_tip() } : entry,
  );
}

/** All of the app's commands, as Discord registers them. */
export function applicationCommands(): RESTPutAPIApplicationCommandsJSONBody {
  const inServers = { integration_types: [SERVER_INSTALL], contexts: [CONTEXT.server] };
  const tipOptions = [
    { type: OPTION.user, name: 'to', description: m.command_option_to(), required: true },
    {
      type: OPTION.integer,
      name: 'amount',
      description: m.command_option_amount(),
      required: true,
      min_value: 1,
      max_value: MAX_AMOUNT,
    },
    {
      type: OPTION.string,
      name: 'reason',
      description: m.command_option_reason(),
      max_length: MAX_REASON_LENGTH,
    },
  ];
  return [
    ...slashCommands().map(({ command: name, description }) => ({
      type: COMMAND.slash,
      name,
      description,
      ...inServers,
      ...(name === 'tip' ? { options: tipOptions } : { contexts: [CONTEXT.server, CONTEXT.botDm] }),
    })),
    { type: COMMAND.messageMenu, name: m.command_tip_message(), ...inServers },
  ];
}
