// What Discord is told of an outcome, and who sees it.
import type { APIAllowedMentions } from 'discord-api-types/v10';
import type { Database } from '#shared/database/client.ts';
import { clip } from '#shared/lib/clip.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Outcome } from '#shared/messages/outcome.ts';
import type { Recorded } from '#shared/messages/receiver.ts';
import type { Settings } from '#shared/settings.ts';
import { issueLinkText } from '#shared/wording/link.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeOutcome, type PublicOutcome } from '#shared/wording/outcomes.ts';
import { lines, points, voiceOn } from '#shared/wording/voice.ts';
import { slashCommands } from '../commands.ts';
import { definition } from '../definition.ts';
import type { Command } from '../requests/command.ts';
import { inertWords, literalText } from './literal-text.ts';

const MAX_CONTENT_LENGTH = 2000;

export interface Message {
  content: string;
  allowed_mentions: APIAllowedMentions;
}

export interface Reply {
  message: Message;
  isPublic: boolean;
}

/** Every message is made here, because one that lists no mentions may ping a role or everyone. */
function messageOf(markup: string, pinged: string[] = []): Message {
  return {
    content: clip(markup, MAX_CONTENT_LENGTH),
    allowed_mentions: { parse: [], ...(pinged.length > 0 && { users: pinged }) },
  };
}

export function privately(text: string): Reply {
  return { message: messageOf(literalText(text)), isPublic: false };
}

export function outcomeMessage(outcome: PublicOutcome, settings: Settings): Message {
  const commands = slashCommands().map(
    ({ command, description }) => `/${command} · ${description}`,
  );
  const voice = { ...voiceOn(definition, settings), commands };
  return messageOf(literalText(describeOutcome(outcome, voice)));
}

/** It pings the recipient alone, and leaves out the allowance, which is the sender's own business. */
function thanks(
  { sender, tip }: Command,
  { tips, value }: Extract<Outcome, { kind: 'tipped' }>,
  settings: Settings,
): Message {
  const to = tip?.to.kind === 'account' ? [tip.to.id] : [];
  const amount = literalText(points(tips[0]?.amount ?? 0, voiceOn(definition, settings)));
  const said = {
    sender: `<@${sender.id}>`,
    tips: to.map((id) => m.reply_share_to({ points: amount, name: `<@${id}>` })).join(),
  };
  const reason = inertWords(tip?.reason ?? '');
  const markup = lines(
    value ? m.reply_tipped_for_value({ ...said, value: literalText(value) }) : m.reply_tipped(said),
    reason !== '' && literalText(m.reply_quoted_reason({ reason })),
  );
  return messageOf(markup, to);
}

/** Thanks, an undo and the board are for the server. All else is for the sender alone. */
export async function replyTo(
  command: Command,
  { outcome, settings }: Recorded,
  { database, env }: { database: Database; env: Environment },
): Promise<Reply> {
  const isPublic = command.server !== null;
  // A stranger, outside any server.
  if (!outcome) return privately(m.reply_in_a_server());
  switch (outcome.kind) {
    case 'link':
      // Escapes would break the address, and none of this text is a user's.
      return {
        message: messageOf(await issueLinkText(database, env, outcome.identityId)),
        isPublic: false,
      };
    case 'tipped':
      return { message: thanks(command, outcome, settings), isPublic };
    case 'undone': {
      const taken = points(outcome.points, voiceOn(definition, settings));
      return { ...privately(m.reply_undone({ points: taken })), isPublic };
    }
    default:
      return {
        message: outcomeMessage(outcome, settings),
        isPublic: isPublic && outcome.kind === 'leaderboard',
      };
  }
}
