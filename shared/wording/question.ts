import type { Question } from '../messages/outcome.ts';
import { accountsIn, type Recipient } from '../messages/request.ts';
import type { Gift } from '../tips/message.ts';
import * as m from '../i18n/messages.ts';
import { hashtags, inertName, points, type Voice } from './voice.ts';

/** How to write an account so that sending it back tips its owner, if there is a way. */
export type WriteAccount = (id: string) => string | undefined;

const HANDLE = /^[\w.-]{1,64}$/;

/** A mention, if the text can be one. Anything else stays text, and tips nobody when it is sent back. */
export function writeHandle(handle: string): string {
  return HANDLE.test(handle) ? `@${handle}` : inertName(`@${handle}`);
}

function byHandle({ people }: Question): WriteAccount {
  return (id) => {
    const handle = people[id]?.handle;
    return handle ? writeHandle(handle) : undefined;
  };
}

/** Shows each tip that a message may mean, on a line of its own, in the plain form that is paid at once. */
export function describeQuestion(
  question: Question,
  voice: Voice,
  writeAccount = byHandle(question),
): string {
  const { options, people, value, isCommand, promptId } = question;
  const nameOf = (id: string): string => people[id]?.name ?? '';
  // "@Maria Lopez" as a mention would tip whoever has the username Maria.
  const write = (to: Recipient): string =>
    to.kind === 'account'
      ? (writeAccount(to.id) ?? inertName(`@${nameOf(to.id)}`))
      : 'handle' in to
        ? writeHandle(to.handle)
        : '';
  // Where a command was used, a mention may not reach the bot.
  const call = (isCommand && voice.tipCommand) || voice.bot;
  const plainForm = (option: Gift<Recipient>[]): string => {
    const awards = option.flatMap(({ amount, recipients }) => [
      points(amount, voice),
      ...recipients.map(write),
    ]);
    return [call, ...awards, ...(value ? [`#${value}`] : [])].join(' ');
  };

  const unnamed = accountsIn(options.flat()).filter((id) => !writeAccount(id));
  return [
    (promptId ? m.question_press : m.question_which)({ count: options.length }),
    ...options.map(plainForm),
    ...unnamed.map((id) => m.question_no_username({ name: inertName(nameOf(id)) })),
    ...(voice.settings.valueRequired && !value
      ? [m.question_add_value({ hashtags: hashtags(voice) })]
      : []),
  ].join('\n');
}
