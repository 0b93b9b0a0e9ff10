// The bot's commands, for every platform. A platform says only how it spells them.
import type { Intent, Topic } from './request.ts';

/** In the order of help and of menus. Every alias works on every platform. */
const COMMANDS = [
  { name: 'tip', description: 'Tip someone', aliases: [] },
  { name: 'balance', description: 'What you have received, and have left to give', aliases: [] },
  { name: 'allowance', description: 'What you have left to give', aliases: ['checkallowance'] },
  { name: 'points', description: 'What you have received', aliases: ['checkpoints', 'rank'] },
  { name: 'leaderboard', description: 'Who has been thanked most', aliases: [] },
  { name: 'values', description: 'What a tip can be for', aliases: [] },
  { name: 'undo', description: 'Take back your last tip, within 5 minutes', aliases: [] },
  {
    name: 'link',
    description: 'Link this account to your wallet or email',
    aliases: ['connectwallet'],
  },
  { name: 'help', description: 'How tipping works', aliases: ['start', 'commands'] },
] as const;

type Command = (typeof COMMANDS)[number];
export type CommandName = Command['name'];

export interface CommandSpelling {
  /** What is typed before a command's name, such as "/" or "/bren ". */
  prefix: string;
  /** The aliases that it shows in place of names. A tip may have no name: "/bren 10 @name". */
  shownAs: { [Each in Command as Each['name']]?: Each['aliases'][number] | '' };
}

const TIP_ARGUMENTS = '10 @name';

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
    if (name !== 'tip') return { command, description };
    return command
      ? { command, description: `${description}: ${spellCommand(spelling, name)} ${TIP_ARGUMENTS}` }
      : { command: TIP_ARGUMENTS, description };
  });
}

export function helpLines(spelling: CommandSpelling): string[] {
  return commandMenu(spelling).map(
    ({ command, description }) => `${spelling.prefix}${command} · ${description}`,
  );
}
