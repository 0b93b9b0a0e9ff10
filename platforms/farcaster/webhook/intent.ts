import { LINK_PHRASE } from '../accounts/link-phrase.ts';
import type { Intent } from '#shared/messages/request.ts';
import { type Addressee, mentionOf, tipIntent } from '#shared/messages/tip-intent.ts';
import type { Settings } from '#shared/settings.ts';
import type { Mention } from '#shared/tips/message.ts';
import type { Cast, Piece } from './cast.ts';

export type CastIntent =
  Intent | { kind: 'invite'; fids: string[] } | { kind: 'link_code'; code: string };

const LINK_COMMAND = new RegExp(`^${LINK_PHRASE} ([0-9a-z]{1,64})$`);
const JOINER = /^[\s,&]*(?:and\s+)?$/i;
/** An "@name" that stayed text is one that nobody has. */
const UNKNOWN_NAME = /^[\s,&]*(?:and\s+)?@/i;
const NO_INVITEE: Intent = { kind: 'refused', code: 'no_invitee' };

function plainWords(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[.!?]$/, '');
}

function readInvite(pieces: Piece[], botFid: number): CastIntent {
  const end = pieces.findIndex((piece) => typeof piece === 'string' && !JOINER.test(piece));
  const fids = (end === -1 ? pieces : pieces.slice(0, end)).filter(
    (one) => typeof one === 'number',
  );
  if (fids.length === 0 || fids.includes(botFid) || UNKNOWN_NAME.test(String(pieces[end])))
    return NO_INVITEE;
  return { kind: 'invite', fids: [...new Set(fids)].map(String) };
}

/** These commands open the cast: the bot's name, then the word. Anywhere else they are only talk. */
function readCommand({ pieces }: Cast, { botFid }: Settings): CastIntent | undefined {
  const [first, words, ...rest] = pieces.filter((piece) => String(piece).trim() !== '');
  if (first !== botFid || typeof words !== 'string') return undefined;

  const command = plainWords(words);
  if (command === 'invite') return readInvite(rest, botFid);
  if (command.startsWith('invite @')) return NO_INVITEE;
  if (rest.length > 0) return undefined;
  const code = LINK_COMMAND.exec(command)?.[1];
  return code ? { kind: 'link_code', code } : undefined;
}

export function readIntent(cast: Cast, settings: Settings): CastIntent {
  if (cast.authorFid === settings.botFid) return { kind: 'none' };
  const command = readCommand(cast, settings);
  if (command) return command;

  const mention = (fid: number): Mention<Addressee> =>
    fid === settings.botFid ? { kind: 'bot' } : mentionOf({ kind: 'account', id: String(fid) });
  const intent = tipIntent(
    {
      segments: cast.pieces.map((piece) =>
        typeof piece === 'string' ? { kind: 'text', text: piece } : mention(piece),
      ),
      address: 'open',
      senderId: String(cast.authorFid),
      replyTo: cast.parentFid === undefined ? undefined : mention(cast.parentFid),
    },
    settings,
  );
  // A link is a secret, and every cast is public.
  return intent.kind === 'question' && intent.topic === 'link'
    ? { kind: 'refused', code: 'link_on_site' }
    : intent;
}
