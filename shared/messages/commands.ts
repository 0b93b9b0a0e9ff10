// The bot's commands, for every platform. A platform says only how it spells them.
import * as m from '../i18n/messages.ts';
import type { Intent, Topic } from './request.ts';

/** In the order of help and of menus. Every alias works on every platform. */
const COMMANDS = [
  { name: 'tip', description: m.command_tip, aliases: [] },
  { name: 'balance', description: m.command_balance, aliases: [] },
  { name: 'allowance', description: m.command_allowance, aliases: ['checkallowance'] },
  { name: 'points', description: m.command_points, aliases: ['checkpoints', 'rank'] },
  { name: 'leaderboard', description: m.command_leaderboard, aliases: [] },
  { name: 'values', description: m.command_values, aliases: [] },
  { name: 'undo', description: m.command_undo, aliases: [] },
  {
    name: 'link',
    description: m.command_link,
    aliases: ['connectwallet'],
  },
  { name: 'help', description: m.command_help, aliases: ['start', 'commands'] },
] as const;

type Command = (typeof COMMANDS)[number];
export type CommandName = Command['name'];

export interface CommandSpelling {
  /** What is typed before a command's name, such as "/" or "/bren ". */
  prefix: string;
  /** The aliases that it shows in place of names. A tip may have no name: "/bren 10 @name". */
  shownAs: { [Each in Command as Each['name']]?: Each['aliases'][number] | '' };
}

export function question(topic: Topic): Intent {
  return { kind: 'question', topic };
}

/** What a command of this name asks for. A tip has words to read, so it is not one of them. */
export function intentOfCommand(word: string): Intent | undefined {
  const name = COMMANDS.find((command) =>
    [command.name, ...command.aliases].some((known) => known === word),
  )?.name;
  if (name === undefined || name === 'tip') return undefined;
  return name === 'undo' ? { kind: 'undo' } : question(name);
}

/** A command as it is typed, such as "/connectwallet" or "/bren link". */
export function spellCommand({ prefix, shownAs }: CommandSpelling, name: CommandName): string {
  return `${prefix}${shownAs[name] ?? name}`.trimEnd();
}

/** Each command without its prefix, for a platform's own menu. */
export function commandMenu(spelling: CommandSpelling): { command: string; description: string }[] {
  return COMMANDS.map(({ name, description }) => {
    const command = spelling.shownAs[name] ?? name;
    if (name !== 'tip') return { command, description: description() };
    const example = m.command_tip_arguments();
    return command
      ? { command, description: `${description()}: ${spellCommand(spelling, name)} ${example}` }
      : { command: example, description: description() };
  });
}

export function helpLines(spelling: CommandSpelling): string[] {
  return commandMenu(spelling).map(
    ({ command, description }) => `${spelling.prefix}${command} · ${description}`,
  );
}
