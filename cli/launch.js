// The machine's Node may be too old for Bren, so this uses only what Node 20 has.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { delimiter, isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const NODE_MAJOR = 24;
const { platform, arch } = process;
/** The fallback, a third party's copy of Node. The package is only a binary, with no install script. */
const NODE_PACKAGE = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`;

export const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

const isOwnAndNew = (version, path) =>
  Number.parseInt(version) >= NODE_MAJOR && !path.includes('node_modules');

/** The machine's own Node: the first on the PATH that is new enough, or else the one that is running. */
function findOwnNode() {
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    const program = join(folder, 'node');
    if (!isAbsolute(folder) || folder.includes('node_modules') || !existsSync(program)) continue;
    // A version manager's shim stands for another file, so Node is asked where it is.
    const question = 'process.versions.node + "\\n" + process.execPath';
    const { stdout } = spawnSync(program, ['--print', question], { encoding: 'utf8' });
    const [version = '', path = ''] = (stdout ?? '').split('\n');
    if (isOwnAndNew(version, path)) return path;
  }
  return isOwnAndNew(process.versions.node, process.execPath) ? process.execPath : undefined;
}

function findNpmCopy() {
  return createRequire(import.meta.url)
    .resolve.paths(NODE_PACKAGE)
    .map((folder) => `${folder}/${NODE_PACKAGE}/bin/node`)
    .find(existsSync);
}

/** Points node_modules/.bin/node, on which the checkout's npm scripts run, at the best Node. */
export function linkNode() {
  const folder = pathOf('node_modules/.bin');
  const link = join(folder, 'node');
  const [own, copy] = [findOwnNode(), findNpmCopy()];
  const node = own ?? copy;
  if (!node || !existsSync(folder)) return;
  if (existsSync(link) && realpathSync(link) === realpathSync(node)) return;
  // In one step, because another script may be starting.
  const draft = `${link}.${process.pid}`;
  symlinkSync(own ?? relative(folder, copy), draft);
  renameSync(draft, link);
}

function findNode() {
  const found = findOwnNode() ?? findNpmCopy();
  if (found) return found;
  return fail(
    `Bren needs Node ${NODE_MAJOR}, and the package ${NODE_PACKAGE} that would bring it is not installed. ` +
      `Install Bren with its optional dependencies, or use Node ${NODE_MAJOR}.`,
  );
}

/** Runs a script on a Node that is new enough, passes signals on, and exits as it does. */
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
