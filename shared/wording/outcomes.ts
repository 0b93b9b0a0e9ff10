import { DateTime } from 'luxon';
import type { BoardEntry, LeftToGive, Outcome, Received } from '../messages/outcome.ts';
import { describeAffiliateDecision } from './affiliate.ts';
import { getLocale } from '../i18n/locale.ts';
import { describeLinkNews } from './linked.ts';
import * as m from '../i18n/messages.ts';
import { describeDelay } from './payouts.ts';
import { describeQuestion, writeHandle } from './question.ts';
import { describeRefusal } from './refusals.ts';
import { formatNumber } from '../i18n/numbers.ts';
import {
  allowanceLeft,
  exampleTip,
  hashtags,
  inertName,
  lines,
  points,
  shares,
  type Voice,
} from './voice.ts';

/** A link is a secret, so each platform words it along with its own way of keeping it private. */
export type PublicOutcome = Exclude<Outcome, { kind: 'link' }>;

function board(entries: BoardEntry[]): string {
  if (entries.length === 0) return m.reply_board_empty();
  return lines(
    ...entries.map(
      (entry) => `${entry.rank}. ${inertName(entry.name)} · ${formatNumber(entry.points)}`,
    ),
  );
}

type Tipped = Extract<Outcome, { kind: 'tipped' }>;

/** Who got what, and not what the sender has left. */
export function describeGiven({ tips, value, inPrivate }: Tipped, voice: Voice): string {
  const paid = tips.filter(({ held }) => !held);
  const held = tips.filter((tip) => tip.held);
  const sent = shares(paid, voice);
  // A real mention, so that whoever has the name hears of it.
  const waiting = shares(held, voice, writeHandle);
  const describeHeld = inPrivate ? m.reply_held_in_private : m.reply_held;
  return lines(
    paid.length > 0 &&
      (value ? m.reply_sent_for_value({ tips: sent, value }) : m.reply_sent({ tips: sent })),
    held.length > 0 && describeHeld({ tips: waiting, bot: voice.bot }),
  );
}

function describeTips(tipped: Tipped, voice: Voice): string {
  return lines(describeGiven(tipped, voice), allowanceLeft(tipped.allowance, voice));
}

function describeLeftToGive({ allowance, held, blocked }: LeftToGive, voice: Voice): string {
  const code = blocked ? 'sender_blocked' : allowance.total === 0 && 'no_allowance';
  return lines(
    code
      ? describeRefusal({ kind: 'refused', code, allowance }, voice)
      : allowanceLeft(allowance, voice),
    held.length > 0 && m.reply_still_held({ tips: shares(held, voice) }),
  );
}

function describeReceived({ points: total, thisWeek, rank }: Received, voice: Voice): string {
  return lines(
    m.reply_received({ points: points(total, voice), thisWeek: formatNumber(thisWeek) }),
    rank !== null && m.reply_rank({ rank: formatNumber(rank) }),
  );
}

function howToTip(voice: Voice): string {
  const { symbol, tippingPeriod, reaction } = voice.settings;
  return lines(
    m.help_intro({ period: tippingPeriod, symbol }),
    exampleTip(voice),
    voice.hearsOnlyCommands
      ? m.help_in_a_menu({ command: m.command_tip_message() })
      : m.help_in_a_reply(),
    reaction !== null &&
      m.help_reaction({ emoji: reaction.emoji, points: points(reaction.amount, voice) }),
  );
}

/** Plain text. A platform with markup escapes the whole of it. */
export function describeOutcome(outcome: PublicOutcome, voice: Voice): string {
  switch (outcome.kind) {
    case 'refused':
      return describeRefusal(outcome, voice);
    case 'affiliate':
      return describeAffiliateDecision(outcome);
    case 'payouts_delayed':
      return describeDelay(outcome);
    case 'paused':
      return m.notice_paused();
    case 'linked':
    case 'name_collected':
    case 'link_reversed':
      return describeLinkNews(outcome, voice.settings.symbol);
    case 'tipped':
      return describeTips(outcome, voice);
    case 'asked':
      return describeQuestion(outcome, voice);
    case 'declined':
      return m.question_declined();
    case 'expired':
      return m.question_expired();
    case 'replaced':
      return m.question_replaced();
    case 'undone':
      return lines(
        m.reply_undone({ points: points(outcome.points, voice) }),
        allowanceLeft(outcome.allowance, voice),
      );
    case 'allowance':
      return describeLeftToGive(outcome, voice);
    case 'points':
      return describeReceived(outcome, voice);
    case 'balance':
      return lines(describeReceived(outcome, voice), describeLeftToGive(outcome, voice));
    case 'leaderboard':
      return lines(
        m.period_week(),
        board(outcome.week),
        '',
        m.period_all(),
        board(outcome.allTime),
      );
    case 'digest': {
      const week = DateTime.fromISO(outcome.startsOn, { locale: getLocale() }).toLocaleString({
        month: 'long',
        day: 'numeric',
      });
      return lines(
        m.notice_digest({
          tips: outcome.tips,
          senders: outcome.senders,
          week,
          points: points(outcome.points, voice),
        }),
        board(outcome.top),
      );
    }
    case 'values':
      return voice.settings.values.length === 0
        ? m.reply_no_values()
        : m.reply_values({ hashtags: hashtags(voice) });
    case 'hint':
      return m.reply_hint({ example: exampleTip(voice) });
    case 'welcome':
      return m.reply_welcome({ help: howToTip(voice) });
    case 'help':
      return lines(howToTip(voice), '', ...voice.commands);
  }
}
