import { intentOfCommand, question } from '#shared/messages/commands.ts';
import type { Intent } from '#shared/messages/request.ts';
import { type Addressee, tipIntent } from '#shared/messages/tip-intent.ts';
import type { Settings } from '#shared/settings.ts';
import { LINK_START_PARAMETER } from '../definition.ts';
import type { Segment, TipMessage } from '#shared/tips/message.ts';
import { mentionOfUser, repliedTo } from './people.ts';
import { type Piece, splitText } from './segments.ts';
import type { Entity, Message } from './update.ts';

/** Any other command is only talk ("try /undo"), though /tip and the bot's name still call it. */
function asSegments(piece: Piece): Segment<Addressee>[] {
  if (piece.kind !== 'command') return [piece];
  if (piece.name === 'tip') return [{ kind: 'bot' }];
  return piece.name && piece.namesBot
    ? [{ kind: 'bot' }, { kind: 'opaque' }]
    : [{ kind: 'opaque' }];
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
        segments: words.flatMap(asSegments),
        address,
        senderId: String(message.from?.id),
        replyTo: reply && mentionOfUser(reply.author, settings),
      },
      settings,
    );

  const start = pieces.findIndex((piece) => !isLeadIn(piece));
  const first = pieces[start];
  if (first?.kind === 'command') {
    if (first.name === null) return { kind: 'none' };
    const rest = pieces.slice(start + 1);
    if (first.name === 'tip')
      return rest.every(isLeadIn) ? question('hint') : readTip(rest, 'command');
    if (first.name === 'start' && text.trimEnd().endsWith(` ${LINK_START_PARAMETER}`))
      return question('link');
    const intent = intentOfCommand(first.name);
    if (intent) return intent;
  }

  return readTip(pieces, message.chat.type === 'private' ? 'private' : 'mention');
}
