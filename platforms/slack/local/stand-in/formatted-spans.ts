import type { TranscriptMessage } from './workspace.ts';

/** A marker counts beside a space or punctuation, which to Slack includes U+200B and U+2060. */
const EDGE = String.raw`[\s\p{P}\p{S}\u2000-\u206F]`;
const SPAN = new RegExp(String.raw`(?<=^|${EDGE})([*_~\x60])[^\n]+?\1(?=$|${EDGE})|^&gt;.*`, 'gmu');

/** What Slack's clients draw as bold, italic, struck out, code or a quote, and not as it is written. */
export function formattedSpans({
  text,
  mrkdwn,
}: Pick<TranscriptMessage, 'text' | 'mrkdwn'>): string[] {
  return mrkdwn === false ? [] : (text.match(SPAN) ?? []);
}
