// Reads what people type into the tip screen, by the grammar of a tip in chat.
import { fidByName } from '#platforms/farcaster/accounts/fid-by-name.ts';
import { freshProfiles } from '#platforms/farcaster/accounts/fresh-profiles.ts';
import { logError } from '#shared/lib/log.ts';
import { parseTip } from '#shared/tips/parse.ts';
import { findValue } from '#shared/tips/values.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Services, Visit } from './screen.ts';
import { whyNot } from './views.ts';

export interface Draft {
  toFid: number;
  toName: string;
  amount: number;
  value: string | null;
}

type Problem = { problem: string };
type Recipient = Pick<Draft, 'toFid' | 'toName'>;

const NAME = /@([a-z0-9][a-z0-9-]*(?:\.[a-z0-9-]+)*)/gi;

export async function authorOf({ database, env }: Services, toFid: number): Promise<Recipient> {
  const fids = [String(toFid)];
  const readName = async (): Promise<string | null | undefined> =>
    (await database.call('farcaster_names', fids))[toFid];
  const known = await readName();
  if (known) return { toFid, toName: known };
  const profiles = await freshProfiles(env, [toFid]);
  if (profiles) await database.call('record_farcaster_users', profiles);
  return { toFid, toName: (await readName()) ?? m.tip_unnamed_author() };
}

async function readRecipient(visit: Visit, isForAuthor: boolean): Promise<Recipient | Problem> {
  const { env, input, cast } = visit;
  const [name, ...others] = Array.from(input.matchAll(NAME), ([, found = '']) =>
    found.toLowerCase(),
  );
  if (others.length > 0) return { problem: m.tip_one_person() };
  if (name === undefined) {
    if (!isForAuthor || !cast) return { problem: m.tip_no_recipient() };
    return authorOf(visit, cast.authorFid);
  }
  try {
    const toFid = await fidByName(env, name);
    return toFid ? { toFid, toName: name } : { problem: m.tip_unknown_name({ name }) };
  } catch (error) {
    logError('name_unavailable', error);
    return { problem: m.tip_no_lookup() };
  }
}

export async function readTypedTip(visit: Visit, isForAuthor: boolean): Promise<Draft | Problem> {
  const { input, settings } = visit;
  const reading = parseTip(
    {
      segments: [{ kind: 'text', text: input.replace(NAME, ' ') }],
      address: 'command',
      replyTo: { kind: 'person', person: { key: 'recipient' } },
    },
    settings,
  );
  if (reading.kind === 'refused')
    return { problem: whyNot({ ...reading, allowance: null }, settings) };
  const [award, ...others] = reading.kind === 'tip' ? reading.awards : [];
  if (reading.kind !== 'tip' || !award || others.length > 0) return { problem: m.tip_one_amount() };

  const recipient = await readRecipient(visit, isForAuthor);
  return 'problem' in recipient
    ? recipient
    : { ...recipient, amount: award.amount, value: reading.value };
}

export function readValue({ input, settings: { values } }: Visit): string | undefined {
  return findValue([input.replace(/^#/, '')], values) ?? undefined;
}
