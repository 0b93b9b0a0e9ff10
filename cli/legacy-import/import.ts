import type { Sql, TransactionSql } from 'postgres';
import type { SlackNames } from '#platforms/slack/api/usernames.ts';
import { failedChecks } from '../audit/ledger.ts';
import { withSql } from '../database/connect.ts';
import { rollUpBoards } from '../database/roll-up-boards.ts';
import { CliError } from '../lib/errors.ts';
import { noProgress, type StartProgress } from '../lib/progress.ts';
import { record, type Report, type Verdict, type WaitingName } from './report.ts';
import { readInconsistencies, readTotals, withSource } from './source.ts';
import { HISTORY_STEPS, PEOPLE_STEP, type SourceRow, type Step } from './steps.ts';

export interface ImportOptions {
  sourceUrl: string;
  /** Asked only if the legacy Bren has Slack users. */
  slackNames?: () => Promise<SlackNames>;
  startProgress?: StartProgress;
  batchSize?: number;
}

/** One transaction. The tables grow far faster than their statistics, which would choose scans. */
function importBatch(target: Sql, { importer }: Step, rows: SourceRow[]): Promise<Verdict[]> {
  return target.begin(async (sql) => {
    await sql`set local enable_seqscan = off; set local jit = off`.simple();
    return sql<Verdict[]>`
      select fate, points, is_new from bren.${sql(importer)}(${JSON.stringify(rows)}::text::jsonb)`;
  });
}

async function finish(sql: TransactionSql): Promise<Pick<Report, 'ledgerPoints' | 'waiting'>> {
  await sql`
    set local statement_timeout = 0;
    analyze bren.members, bren.identities, bren.tips, bren.awards, bren.ledger, bren.imported_rows`.simple();
  const [{ points }] = await sql<[{ points: string }]>`select bren.finish_import() as points`;
  const waiting = await sql<WaitingName[]>`
    select platform, name, bren.points(member_id, 'received', 'all') as points
    from bren.waiting_names order by platform, points desc, name`;
  return { ledgerPoints: Number(points), waiting };
}

export async function requireImportFunctions(dbUrl: string): Promise<void> {
  const found = await withSql(
    dbUrl,
    (sql) => sql`select where to_regproc('bren.import_people') is not null`,
  );
  if (found.length === 0) {
    throw new CliError("The new database does not have Bren's tables. Apply the migrations first.");
  }
}

/** Takes every row that has not been taken yet. Each batch commits on its own. */
export function importLegacy(dbUrl: string, options: ImportOptions): Promise<Report> {
  const { sourceUrl, slackNames, startProgress = noProgress, batchSize } = options;
  return withSource(sourceUrl, (source) =>
    withSql(dbUrl, async (target) => {
      const usesSlack = (await source`select from "SlackUser" limit 1`).length > 0;
      const slack = usesSlack ? await slackNames?.() : undefined;
      const seen: Pick<Report, 'tallies' | 'findings'> = { tallies: new Map(), findings: [] };

      async function run(step: Step): Promise<void> {
        const values = step.query.includes('$1') ? [slack?.team ?? null] : [];
        const [{ total }] = await source.unsafe<[{ total: string }]>(
          `select count(*) as total from (${step.query.replace(/order by [^()]*$/, '')}) as rows`,
          values,
        );
        const progress = startProgress(step.label, Number(total));
        try {
          const query = source.unsafe<SourceRow[]>(step.query, values);
          for await (const rows of query.cursor(batchSize ?? step.batchSize)) {
            const verdicts = await importBatch(target, step, rows);
            // One verdict for each row, in order. A missing one would show in the reconciliation.
            for (const [place, row] of rows.entries()) {
              if (verdicts[place]) record(seen, row, verdicts[place]);
            }
            progress.advance(rows.length);
          }
        } finally {
          progress.stop();
        }
      }

      await run(PEOPLE_STEP);
      // Names are settled first, so that a tip between two names of one person is seen as a self-tip.
      if (slack) await target`select bren.settle_slack_names(${target.json(slack.ids)})`;
      await target`select bren.run_job('settle_imported_names')`;
      for (const step of HISTORY_STEPS) await run(step);
      await rollUpBoards(target);

      return {
        tallies: seen.tallies,
        findings: [...seen.findings, ...(await readInconsistencies(source))],
        source: await readTotals(source),
        ...(await target.begin(finish)),
        failedChecks: await failedChecks(dbUrl),
      };
    }),
  );
}
