import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import type { Plugin } from 'esbuild';
import { CliError, messageOf } from '../lib/errors.ts';
import { IS_PACKAGE, PREBUILT_DIR, ROOT } from '../lib/paths.ts';
import { writeAtomically } from '../lib/files.ts';
import { inputsIfFresh, recordInputs } from './function-cache.ts';

export interface Bundle {
  name: string;
  path: string;
  bytes: number;
  /** The files that went in. Empty for a prebuilt bundle. */
  inputs: string[];
}

const BUNDLES_DIR = IS_PACKAGE ? join(PREBUILT_DIR, 'functions') : join(ROOT, 'dist/functions');

/** npm packages expect Node's globals, which Deno 2.1 gives only to code under node_modules. */
const NODE_GLOBALS = [
  'import { Buffer as __Buffer } from "node:buffer";',
  'import { createRequire as __createRequire } from "node:module";',
  'import __process from "node:process";',
  'import * as __timers from "node:timers";',
  'const require = __createRequire(import.meta.url);',
  'globalThis.global ??= globalThis;',
  'globalThis.process ??= __process;',
  'globalThis.Buffer ??= __Buffer;',
  'globalThis.setImmediate ??= __timers.setImmediate;',
  'globalThis.clearImmediate ??= __timers.clearImmediate;',
].join('');

/** Deno knows Node's built-in modules only by their `node:` names. */
const prefixBuiltins: Plugin = {
  name: 'prefix-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?[a-z0-9_/]+$/ }, ({ path }) =>
      isBuiltin(path) ? { path: path.replace(/^(node:)?/, 'node:'), external: true } : undefined,
    );
  },
};

/** A function gets WebAssembly as Brotli, a third of the size. A higher quality takes seconds. */
const compressWasm: Plugin = {
  name: 'compress-wasm',
  setup(bundler) {
    const options = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };
    bundler.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: await promisify(brotliCompress)(await readFile(path), options),
      loader: 'binary',
    }));
  },
};

/** A function's optional bundle.json, for what its libraries import and it never calls. */
interface Trimming {
  /** Packages that become empty modules. */
  omit?: string[];
  /** Packages that a smaller file replaces. */
  alias?: Record<string, string>;
}

function readTrimming(name: string): Trimming {
  const file = join(ROOT, 'functions', name, 'bundle.json');
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Trimming) : {};
}

function omitUnused(omit: string[]): Plugin {
  return {
    name: 'omit-unused',
    setup(bundler) {
      if (omit.length === 0) return;
      const filter = new RegExp(`^(${omit.join('|')})(/|$)`);
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'omitted' }));
      bundler.onLoad({ filter: /./, namespace: 'omitted' }, () => ({
        contents: 'module.exports = {};',
      }));
    },
  };
}

export function functionNames(): string[] {
  return globSync('*/index.{ts,js}', { cwd: IS_PACKAGE ? BUNDLES_DIR : join(ROOT, 'functions') })
    .map(dirname)
    .sort();
}

export function bundlePath(name: string): string {
  return join(BUNDLES_DIR, name, 'index.js');
}

/** Turns each function into one self-contained file. The same file runs locally and is deployed. */
export function bundleFunctions(): Promise<Bundle[]> {
  return Promise.all(functionNames().map((name) => bundleFunction(name)));
}

export async function bundleFunction(
  name: string,
  entry = `functions/${name}/index.ts`,
  path = bundlePath(name),
): Promise<Bundle> {
  if (IS_PACKAGE) return { name, path, bytes: statSync(path).size, inputs: [] };

  const fresh = await inputsIfFresh(path);
  if (fresh) return { name, path, bytes: statSync(path).size, inputs: fresh };

  const startedAt = Date.now();
  const { omit = [], alias } = readTrimming(name);
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: path,
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'deno2.1',
    mainFields: ['module', 'main'],
    banner: { js: NODE_GLOBALS },
    alias,
    loader: { '.bin': 'binary', '.br': 'binary', '.png': 'binary' },
    plugins: [omitUnused(omit), prefixBuiltins, compressWasm],
    logLevel: 'silent',
  }).catch((error: unknown) => {
    throw new CliError(`Could not bundle the ${name} function. ${messageOf(error)}`);
  });
  const [output, ...others] = outputFiles;
  if (!output || others.length > 0) {
    throw new CliError(`The ${name} function must bundle into exactly one file.`);
  }
  await writeAtomically(path, output.contents);
  const inputs = Object.keys(metafile.inputs)
    .map((input) => join(ROOT, input))
    .filter((input) => statSync(input, { throwIfNoEntry: false }));
  await recordInputs(path, inputs, startedAt);
  return { name, path, bytes: output.contents.length, inputs };
}
