import type { Settings } from '../settings.ts';
import type { Gift, Mention, TipMessage } from '../tips/message.ts';
import { parseTip } from '../tips/parse.ts';
import { question } from './commands.ts';
import { readKeyword } from './keywords.ts';
import { type Intent, MAX_RECIPIENTS, type Recipient } from './request.ts';

export interface Addressee {
  key: string;
  recipient: Recipient;
}

export interface SentMessage extends Omit<TipMessage<Addressee>, 'isAuthorTippable'> {
  /** The sender's account, as a recipient would have it. */
  senderId?: string;
}

/** Given the handle, a mention by name and a reply to its owner are known to mean one person. */
export function mentionOf(recipient: Recipient, handle?: string): Mention<Addressee> {
  return { kind: 'person', person: { key: handle ?? JSON.stringify(recipient), recipient } };
}

function addressed(awards: Gift<Addressee>[]): Gift<Recipient>[] {
  return awards.map(({ amount, recipients }) => ({
    amount,
    recipients: recipients.map(({ recipient }) => recipient),
  }));
}

/** Why a tip that would be offered could only be refused. */
function obstacleTo(option: Gift<Recipient>[], senderId?: string): Intent | undefined {
  const everyone = option.flatMap(({ recipients }) => recipients);
  if (everyone.length > MAX_RECIPIENTS) return { kind: 'refused', code: 'too_many_recipients' };
  if (everyone.some((to) => to.kind === 'account' && to.id === senderId)) {
    return { kind: 'refused', code: 'self_tip' };
  }
  return everyone.find((to) => to.kind === 'refused');
}

/** What a message's words ask for, on any platform: a keyword's answer, or one of the four readings. */
export function tipIntent(message: SentMessage, settings: Settings): Intent {
  const { segments, address, replyTo, senderId } = message;
  const isForBot = address === 'command' || address === 'private';
  const keyword =
    (isForBot || segments.some(({ kind }) => kind === 'bot')) && readKeyword(segments);
  if (keyword) return keyword;

  const author = replyTo?.kind === 'person' ? [replyTo.person.recipient] : [];
  const isAuthorTippable = !obstacleTo([{ amount: 1, recipients: author }], senderId);
  const reading = parseTip({ ...message, isAuthorTippable }, settings);
  switch (reading.kind) {
    case 'tip':
      return { ...reading, via: 'text', awards: addressed(reading.awards) };
    case 'ask': {
      const all = reading.options.map(addressed);
      const options = all.filter((option) => !obstacleTo(option, senderId));
      if (options.length > 0) return { ...reading, options, isCommand: address === 'command' };
      return (!reading.unprompted && obstacleTo(all[0] ?? [], senderId)) || { kind: 'none' };
    }
    case 'hint':
      return question('hint');
    default:
      return reading;
  }
}
