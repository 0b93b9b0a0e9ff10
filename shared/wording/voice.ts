import { clip } from '../lib/clip.ts';
import { DateTime } from 'luxon';
import type { Allowance } from '../messages/outcome.ts';
import { helpLines, spellCommand } from '../messages/commands.ts';
import type { PlatformDefinition } from '../platforms/definition.ts';
import type { Settings } from '../settings.ts';
import { hasReaction } from '../platforms/reactions.ts';
import { getLocale } from '../i18n/locale.ts';
import * as m from '../i18n/messages.ts';
import { isolated, safeName } from './names.ts';
import { formatNumber } from '../i18n/numbers.ts';

/** The settings, with what differs from one platform's replies to another's. */
export interface Voice {
  settings: Settings;
  /** How people address the bot, such as "@brenisbot". */
  bot: string;
  /** Where there are commands, the one that tips. */
  tipCommand?: string;
  /** Set where a tip is a command with named options, and cannot be written in a message. */
  hearsOnlyCommands?: true;
  /** How someone with no allowance can come by one. */
  howToQualify: string;
  /** A line of help for each command. */
  commands: readonly string[];
}

const MAX_NAME_LENGTH = 32;
const WORD_JOINER = '\u2060';

export function voiceOf(settings: Settings): Voice {
  const howToQualify = settings.approvedChatsOnly
    ? m.qualify_in_approved_chat()
    : m.qualify_by_admin();
  return { settings, bot: `@${settings.botNames[0]}`, commands: [], howToQualify };
}

/** A voice with the platform's commands, that promises the tipping reaction only if people can give it. */
export function voiceOn(platform: PlatformDefinition, settings: Settings): Voice {
  const { commands, hearsOnlyCommands } = platform;
  const reaction =
    settings.reaction && hasReaction(platform, settings.reaction.emoji) ? settings.reaction : null;
  return {
    ...voiceOf({ ...settings, reaction }),
    ...(hearsOnlyCommands && { hearsOnlyCommands }),
    ...(commands && { commands: helpLines(commands), tipCommand: spellCommand(commands, 'tip') }),
  };
}

/** A safe name for a chat: short, and nothing that a client turns into a mention, a command or a link. */
export function inertName(name: string): string {
  const short = clip(safeName(name), MAX_NAME_LENGTH + 1, (text) => Array.from(text).length);
  // The keycap emoji starts with a #, and must stay whole.
  return isolated(short.replace(/[@#$./:](?!\uFE0F\u20E3)/g, `$&${WORD_JOINER}`));
}

export function points(amount: number, { settings }: Voice): string {
  return `${formatNumber(amount)} $${settings.symbol}`;
}

/** "10 $bren for Ana, 5 $bren for Bo". */
export function shares(
  tips: { name: string; amount: number }[],
  voice: Voice,
  writeName = inertName,
): string {
  return tips
    .map(({ amount, name }) =>
      m.reply_share({ points: points(amount, voice), name: writeName(name) }),
    )
    .join(', ');
}

export function lines(...parts: (string | false)[]): string {
  return parts.filter((part) => part !== false).join('\n');
}

export function hashtags({ settings }: Voice): string {
  return settings.values.map((value) => `#${value}`).join(' ');
}

export function exampleTip({ settings, bot, hearsOnlyCommands, tipCommand }: Voice): string {
  const value = settings.valueRequired ? ` #${settings.values[0]}` : '';
  if (hearsOnlyCommands && tipCommand)
    return m.help_example_options({ command: tipCommand }) + value;
  return m.help_example({ bot, symbol: settings.symbol }) + value;
}

export function allowanceLeft(allowance: Allowance, voice: Voice): string {
  const reset = DateTime.fromISO(allowance.resetsAt, {
    zone: voice.settings.timeZone,
    locale: getLocale(),
  });
  return m.reply_allowance_left({
    remaining: formatNumber(allowance.remaining),
    total: points(allowance.total, voice),
    time: reset.toFormat('cccc HH:mm ZZZZ'),
  });
}
