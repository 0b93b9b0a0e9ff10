#!/usr/bin/env node
// `npx bren` starts on the machine's Node, which may be too old to run TypeScript.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

await import('./install.js');
if (process.exitCode) process.exit();

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const child = spawn(
  path('../node_modules/.bin/node'),
  [path('main.ts'), ...process.argv.slice(2)],
  {
    stdio: 'inherit',
  },
);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
