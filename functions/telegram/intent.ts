import type { Intent, Topic } from '#shared/messages/request.ts';
import { type Addressee, tipIntent } from '#shared/messages/tip-intent.ts';
import type { Settings } from '#shared/settings.ts';
import { type Command, LINK_START_PARAMETER } from '#shared/telegram/commands.ts';
import type { Segment, TipMessage } from '#shared/tips/message.ts';
import { mentionOfUser, repliedTo } from './people.ts';
import { type Piece, splitText } from './segments.ts';
import type { Entity, Message } from './update.ts';

function question(topic: Topic): Intent {
  return { kind: 'question', topic };
}

const PLAIN_COMMANDS = new Map<string, Intent>(
  Object.entries({
    start: question('help'),
    help: question('help'),
    checkallowance: question('allowance'),
    checkpoints: question('points'),
    leaderboard: question('leaderboard'),
    values: question('values'),
    connectwallet: question('link'),
    undo: { kind: 'undo' },
  } satisfies Record<Exclude<Command, 'tip'> | 'start', Intent>),
);

/** Further into a message, a command is only talk ("try /undo"), though /tip still addresses the bot. */
function asSegment(piece: Piece): Segment<Addressee> {
  if (piece.kind !== 'command') return piece;
  return { kind: piece.name === 'tip' ? 'bot' : 'opaque' };
}

function isLeadIn(piece: Piece): boolean {
  return piece.kind === 'bot' || (piece.kind === 'text' && piece.text.trim() === '');
}

/** What the sender's own words ask for. */
export function readIntent(
  message: Message,
  text: string,
  entities: Entity[],
  settings: Settings,
): Intent {
  const pieces = splitText(text, entities, settings);
  const reply = repliedTo(message);
  const readTip = (words: Piece[], address: TipMessage<Addressee>['address']): Intent =>
    tipIntent(
      {
        segments: words.map(asSegment),
        address,
        replyTo: reply && mentionOfUser(reply.author, settings),
      },
      settings,
    );

  const start = pieces.findIndex((piece) => !isLeadIn(piece));
  const first = pieces[start];
  if (first?.kind === 'command') {
    if (first.name === null) return { kind: 'none' };
    if (first.name === 'tip') return readTip(pieces.slice(start + 1), 'command');
    if (first.name === 'start' && text.trimEnd().endsWith(` ${LINK_START_PARAMETER}`))
      return question('link');
    const intent = PLAIN_COMMANDS.get(first.name);
    if (intent) return intent;
  }

  if (message.chat.type !== 'private') return readTip(pieces, 'mention');
  const intent = readTip(pieces, 'open');
  return intent.kind === 'none' ? question('help') : intent;
}
