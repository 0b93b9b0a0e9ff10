import { byteLength, clip } from '#shared/lib/clip.ts';
import type { Outcome } from '#shared/messages/outcome.ts';
import { accountsIn } from '#shared/messages/request.ts';
import type { Settings } from '#shared/settings.ts';
import { describeOutcome } from '#shared/wording/outcomes.ts';
import { describeQuestion } from '#shared/wording/question.ts';
import { countOf, formatNumber } from '#shared/wording/numbers.ts';
import { allowanceLeft, inertName, points, type Voice } from '#shared/wording/voice.ts';
import { farcasterVoiceOf } from './voice.ts';

/** What came of a cast. Invites and link codes exist only on Farcaster. */
export type CastOutcome =
  | Exclude<Outcome, { kind: 'link' }>
  | { kind: 'invited'; allowance: number; invitesLeft: number }
  | { kind: 'link_claimed' };

/** `others` are the recipients, in the order of the tips, or the people invited. */
export interface Names {
  sender: string;
  others: string[];
}

/** The limit of a plain cast, in UTF-8 bytes. */
const MAX_CAST_BYTES = 320;

const fits = (text: string): boolean => byteLength(text) <= MAX_CAST_BYTES;

/** The whole list, then ever shorter ones. */
function shortenings(items: string[]): string[] {
  return items.map((_, dropped) => {
    const shown = items.slice(0, items.length - dropped).join(', ');
    return dropped === 0 ? shown : `${shown} and ${countOf(dropped, 'other')}`;
  });
}

/** Ways to say it, the fullest first: names give way before the value or what is left does. */
function drafts(outcome: CastOutcome, names: Names, voice: Voice): string[] {
  const sender = inertName(names.sender);
  const others = names.others.map(inertName);
  switch (outcome.kind) {
    case 'tipped': {
      const shares = outcome.tips.map(
        ({ name, amount }, index) =>
          `${points(amount, voice)} to ${others[index] ?? inertName(name)}`,
      );
      const value = outcome.value ? ` for #${outcome.value}` : '';
      const left = allowanceLeft(outcome.allowance, voice);
      return shortenings(shares).map((list) => `${sender} tipped ${list}${value}.\n${left}`);
    }
    case 'invited': {
      const grant = `${points(outcome.allowance, voice)} a ${voice.settings.tippingPeriod}`;
      const left = `Invites left this week: ${formatNumber(outcome.invitesLeft)}.`;
      return shortenings(others).map(
        (list) => `${sender} invited ${list} to tip ${grant}.\n${left}`,
      );
    }
    case 'asked': {
      const fids = accountsIn(outcome.options.flat());
      // A cast gives no name for the author replied to, so that one has been fetched since.
      const people = Object.fromEntries(
        fids.map((fid, index) => {
          const { handle = null, name = null } = outcome.people[fid] ?? {};
          return [fid, { name, handle: handle ?? (name ? null : (names.others[index] ?? null)) }];
        }),
      );
      const forms = outcome.options.map((_, dropped) =>
        describeQuestion(
          { ...outcome, people, options: outcome.options.slice(0, -dropped || undefined) },
          voice,
        ),
      );
      // Part of a form would be a different tip.
      return [...forms, describeOutcome({ kind: 'hint' }, voice).replace('@name', '@\u2060name')];
    }
    case 'leaderboard':
      return [10, 5, 3, 1].map((shown) =>
        describeOutcome(
          {
            ...outcome,
            week: outcome.week.slice(0, shown),
            allTime: outcome.allTime.slice(0, shown),
          },
          voice,
        ),
      );
    case 'help':
      return [
        `${describeOutcome(outcome, voice).trimEnd()}\nI also know balance, leaderboard, values, undo and invite.`,
      ];
    case 'link_claimed':
      return [
        'Now confirm the link on the settings page that gave you this code. If someone else gave it to you, tell an admin: it hands them your points.',
      ];
    default:
      return [describeOutcome(outcome, voice)];
  }
}

export function replyText(outcome: CastOutcome, names: Names, settings: Settings): string {
  const voice = farcasterVoiceOf(settings);
  // Neynar turns any "@name" into a mention, and the "@name" of an example is somebody's account.
  // A question's names are those of the cast that it answers, and must work when they are copied.
  const texts = drafts(outcome, names, voice).map((text) =>
    outcome.kind === 'asked' ? text : text.replace(/@(?!\u2060)/g, '@\u2060'),
  );
  return texts.find(fits) ?? clip(texts.at(-1) ?? '', MAX_CAST_BYTES, byteLength);
}
