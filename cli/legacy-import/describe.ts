import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
import { printable } from '../lib/printable.ts';
import { ROW_RESULTS } from './row-results.ts';
import type { Report } from './report.ts';

const SHOWN_OF_EACH = 10;

function table(headings: string[], rows: [string, ...number[]][]): string[] {
  // The sum with 0 turns a negative zero into 0.
  const figure = (value: number): string => formatNumber(Math.round(value * 1000) / 1000 + 0);
  const cells = [headings, ...rows.map(([name, ...figures]) => [name, ...figures.map(figure)])];
  const line = ([name = '', ...figures]: string[]): string =>
    name.padEnd(16) + figures.map((cell) => ` ${cell}`.padStart(15)).join('');
  return [...cells.map(line), ''];
}

function listing(title: string, items: string[], shown: number): string[] {
  const rest = items.length - shown;
  return [
    `${title} (${formatNumber(items.length)})`,
    ...items.slice(0, shown).map((item) => `  ${printable(item)}`),
    ...(rest > 0 ? [`  and ${formatNumber(rest)} more`] : []),
    '',
  ];
}

/** Names every row that was left out, unless `inBrief` because a file does. */
export function describeReport(report: Report, inBrief: boolean): string {
  const tallies = [...report.tallies];
  const byResult = [...Map.groupBy(report.findings, ({ fate }) => fate)].toSorted(
    ([one], [other]) => Number(ROW_RESULTS[one].isTaken) - Number(ROW_RESULTS[other].isTaken),
  );
  const waiting = [...Map.groupBy(report.waiting, ({ platform }) => platform)];
  return [
    ...table(
      ['Rows', 'Read', 'Taken now', 'Taken before', 'Left out'],
      tallies.map(([name, one]) => [name, one.read, one.taken, one.takenBefore, one.leftOut]),
    ),
    ...table(
      ['Points', 'Read', 'Left out', 'Rounding', 'Taken'],
      tallies
        .filter(([, { pointsRead, pointsTaken }]) => pointsRead || pointsTaken)
        .map(([name, { pointsRead: read, pointsLeftOut: leftOut, pointsTaken: taken }]) => [
          name,
          read,
          leftOut,
          taken - (read - leftOut),
          taken,
        ]),
    ),
    `Passed over ${countOf(report.source.echoes, 'point event')} that tips wrote beside themselves.`,
    '',
    ...byResult.flatMap(([fate, findings]) =>
      listing(
        `${ROW_RESULTS[fate].isTaken ? 'Note' : 'Left out'}: ${ROW_RESULTS[fate].text}`,
        findings.map(({ source, id, about }) => `${source} ${id}${about && `: ${about}`}`),
        inBrief || ROW_RESULTS[fate].isTaken ? SHOWN_OF_EACH : Infinity,
      ),
    ),
    ...waiting.flatMap(([platform, names]) =>
      listing(
        platform === 'slack'
          ? 'Slack names that wait for an import with SLACK_BOT_TOKEN set, or for `bren assign`'
          : 'Telegram names that wait for the first account seen with them',
        names.map(({ name, points }) => `@${name}: ${countOf(Number(points), 'point')}`),
        SHOWN_OF_EACH,
      ),
    ),
  ].join('\n');
}
