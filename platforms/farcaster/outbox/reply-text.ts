import { byteLength, clip } from '#shared/lib/clip.ts';
import type { Outcome } from '#shared/messages/outcome.ts';
import { accountsIn } from '#shared/messages/request.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { describeOutcome } from '#shared/wording/outcomes.ts';
import { describeQuestion } from '#shared/wording/question.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import { allowanceLeft, inertName, lines, points, type Voice } from '#shared/wording/voice.ts';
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

const MAX_MENTIONS = 10;
const MENTION = /@(?!\u2060)/g;

function fits(text: string): boolean {
  return byteLength(text) <= MAX_CAST_BYTES && (text.match(MENTION) ?? []).length <= MAX_MENTIONS;
}

/** The whole list, then ever shorter ones. */
function shortenings(items: string[]): string[] {
  return items.map((_, dropped) => {
    const shown = items.slice(0, items.length - dropped).join(', ');
    return dropped === 0 ? shown : m.reply_and_others({ count: dropped, list: shown });
  });
}

/** Ways to say it, the fullest first: names give way before the value or what is left does. */
function drafts(outcome: CastOutcome, names: Names, voice: Voice): string[] {
  const sender = inertName(names.sender);
  const others = names.others.map(inertName);
  switch (outcome.kind) {
    case 'tipped': {
      const shares = outcome.tips.map(({ name, amount }, index) =>
        m.reply_share_to({ points: points(amount, voice), name: others[index] ?? inertName(name) }),
      );
      const { value } = outcome;
      const left = allowanceLeft(outcome.allowance, voice);
      return shortenings(shares).map((tips) =>
        lines(
          value
            ? m.reply_tipped_for_value({ sender, tips, value })
            : m.reply_tipped({ sender, tips }),
          left,
        ),
      );
    }
    case 'invited': {
      const grant = points(outcome.allowance, voice);
      const left = m.reply_invites_left({ left: formatNumber(outcome.invitesLeft) });
      return shortenings(others).map((list) =>
        lines(
          m.reply_invited({
            period: voice.settings.tippingPeriod,
            sender,
            names: list,
            points: grant,
          }),
          left,
        ),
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
      // Not every client shows the buttons, so the words about them give way before a form does.
      const forms = outcome.options.flatMap((_, dropped) => {
        const options = outcome.options.slice(0, -dropped || undefined);
        return [outcome.promptId, undefined].map((promptId) =>
          describeQuestion({ ...outcome, people, options, promptId }, voice),
        );
      });
      // Part of a form would be a different tip.
      return [
        ...forms,
        // The example's "@name", after the symbol, would mention whoever has that username.
        describeOutcome({ kind: 'hint' }, voice).replace(/(?<= \$\S+ @)/, '\u2060'),
      ];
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
      return [lines(describeOutcome(outcome, voice).trimEnd(), m.help_keywords())];
    case 'link_claimed':
      return [m.reply_link_claimed()];
    default:
      return [describeOutcome(outcome, voice)];
  }
}

export function replyText(outcome: CastOutcome, names: Names, settings: Settings): string {
  const voice = farcasterVoiceOf(settings);
  // Neynar turns any "@name" into a mention, and the "@name" of an example is somebody's account.
  // A question's names are those of the cast that it answers, and must work when they are copied.
  const texts = drafts(outcome, names, voice).map((text) =>
    outcome.kind === 'asked' ? text : text.replace(MENTION, '@\u2060'),
  );
  return texts.find(fits) ?? clip(texts.at(-1) ?? '', MAX_CAST_BYTES, byteLength);
}
