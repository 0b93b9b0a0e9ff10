// The machine's Node may be too old for Bren, so this uses only what Node 20 has.
import { spawn } from 'node:child_process';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const NODE_MAJOR = 24;
const { platform, arch } = process;
/** The Node that is installed with Bren. The package is only a binary, with no install script. */
const NODE_PACKAGE = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`;

export const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** npm 10 drops the link to this platform's Node along with the packages of the others. */
export function linkNode() {
  const link = pathOf('node_modules/.bin/node');
  const binary = `${NODE_PACKAGE}/bin/node`;
  if (!existsSync(link) && existsSync(pathOf(`node_modules/${binary}`))) {
    rmSync(link, { force: true });
    symlinkSync(`../${binary}`, link);
  }
}

function findNode() {
  const candidates = [
    pathOf('node_modules/.bin/node'),
    ...createRequire(import.meta.url)
      .resolve.paths(NODE_PACKAGE)
      .map((folder) => `${folder}/${NODE_PACKAGE}/bin/node`),
  ];
  const found = candidates.find(existsSync);
  if (found) return found;
  if (Number.parseInt(process.versions.node) >= NODE_MAJOR) return process.execPath;
  return fail(
    `Bren needs Node ${NODE_MAJOR}, and the package ${NODE_PACKAGE} that would bring it is not installed. ` +
      `Install Bren with its optional dependencies, or use Node ${NODE_MAJOR}.`,
  );
}

/** Runs a script on Bren's own Node, passes signals on, and exits as it does. */
export function launch(script, args = []) {
  const child = spawn(findNode(), [pathOf(script), ...args], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));

  // npx hands a signal to the shell between it and this process, and that shell just dies of it.
  if (process.env.npm_lifecycle_event !== 'npx') return;
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || child.kill('SIGTERM'), 250);
}
