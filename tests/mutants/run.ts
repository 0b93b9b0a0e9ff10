// Removes each safeguard in turn, in a copy of the checkout, and fails unless its test notices.
// Arguments choose mutations by a part of their name.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '#cli/lib/paths.ts';
import { applyEdit, type Mutation, MUTATIONS } from './mutations.ts';

interface Result {
  title: string;
  status: string;
  failureMessages: string[];
}

function copyCheckout(copy: string) {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of String(execFileSync('git', listing, { cwd: ROOT })).split('\0')) {
    if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(copy, file));
  }
  fs.symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
}

/** A run that breaks before its tests proves nothing, so it is an error and not a catch. */
function runTests(copy: string, tests: Mutation['test'][]): Result[] {
  const report = join(copy, 'report.json');
  fs.rmSync(report, { force: true });
  const pattern = tests.map(({ title }) => title.replace(/\W/g, '.')).join('|');
  const options = ['-t', pattern, '--maxWorkers=1', '--reporter=json', `--outputFile=${report}`];
  const { stderr } = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', ...tests.map(({ file }) => file), ...options],
    { cwd: copy, encoding: 'utf8' },
  );
  const files: { assertionResults: Result[] }[] = fs.existsSync(report)
    ? JSON.parse(fs.readFileSync(report, 'utf8')).testResults
    : [];
  const results = files.flatMap(({ assertionResults }) => assertionResults);
  return tests.map(({ title }) => {
    // The contract runs each of its tests once for each platform.
    const runs = results.filter((one) => one.title === title);
    const result = runs.find(({ status }) => status === 'failed') ?? runs[0];
    if (result?.status === 'passed' || result?.status === 'failed') return result;
    throw new Error(`This test did not run: ${title}\n${stderr}`);
  });
}

function runMutant(copy: string, { edits, test }: Mutation): Result {
  const originals = edits.map((edit) => {
    const path = join(copy, edit.file);
    return { edit, path, text: fs.readFileSync(path, 'utf8') };
  });
  for (const { edit, path, text } of originals) fs.writeFileSync(path, applyEdit(text, edit));
  const [result] = runTests(copy, [test]);
  for (const { path, text } of originals) fs.writeFileSync(path, text);
  return result!;
}

const wanted = process.argv.slice(2);
const chosen = MUTATIONS.filter(
  ({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (chosen.length === 0) throw new Error(`No mutation is called ${wanted.join(' or ')}.`);

const copy = fs.mkdtempSync(join(tmpdir(), 'bren-mutants-'));
try {
  copyCheckout(copy);
  const tests = chosen.map(({ test }) => test);
  const broken = runTests(copy, tests).find(({ status }) => status === 'failed');
  if (broken) throw new Error(`This test fails with nothing removed: ${broken.title}`);
  console.log('With nothing removed, the tests pass.');

  for (const mutation of chosen) {
    const { status, title, failureMessages } = runMutant(copy, mutation);
    if (status === 'passed') process.exitCode = 1;
    console.log(`\n${status === 'passed' ? 'SURVIVED' : 'Caught'}: without ${mutation.name}`);
    console.log(`  ${mutation.test.file}: ${title}`);
    for (const message of failureMessages) console.log(`  ${message.split('\n')[0]}`);
  }
} finally {
  fs.rmSync(copy, { recursive: true, force: true });
}
