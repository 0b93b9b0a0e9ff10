import type { Settings } from '../settings.ts';
import type { Mention, TipMessage } from '../tips/message.ts';
import { parseTip } from '../tips/parse.ts';
import type { Intent, Recipient } from './request.ts';

export interface Addressee {
  key: string;
  recipient: Recipient;
}

/** Given the handle, a mention by name and a reply to its owner are known to mean one person. */
export function mentionOf(recipient: Recipient, handle?: string): Mention<Addressee> {
  return { kind: 'person', person: { key: handle ?? JSON.stringify(recipient), recipient } };
}

export function tipIntent(message: TipMessage<Addressee>, settings: Settings): Intent {
  const reading = parseTip(message, settings);
  if (reading.kind === 'hint') return { kind: 'question', topic: 'hint' };
  if (reading.kind !== 'tip') return reading;
  return {
    kind: 'tip',
    via: 'text',
    value: reading.value,
    awards: reading.awards.map(({ amount, recipients }) => ({
      amount,
      recipients: recipients.map(({ recipient }) => recipient),
    })),
  };
}
