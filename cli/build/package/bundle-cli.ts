import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { CliError } from '../../lib/errors.ts';
import { ROOT } from '../../lib/paths.ts';
import { packageNameOf, readManifest } from './manifest.ts';

/** Only a checkout has these, so code must load them with `import()`, at the moment of use. */
const BUILD_TOOLS = ['@inlang/paraglide-js', 'esbuild', 'prettier', 'solc', 'vite'];

const REQUIRE = [
  'import { createRequire as __createRequire } from "node:module";',
  'const require = __createRequire(import.meta.url);',
].join('');

/** Gives each of our modules the `import.meta` of its source, so it finds the files beside that. */
function keepLocations(outdir: string): Plugin {
  return {
    name: 'keep-locations',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, 'utf8');
        if (!source.includes('import.meta') || relative(ROOT, path).includes('node_modules'))
          return;
        const contents = `
          import { fileURLToPath as __toPath } from 'node:url';
          const __url = new URL(${JSON.stringify(relative(outdir, path))}, import.meta.url);
          const __meta = { url: __url.href, filename: __toPath(__url), dirname: __toPath(new URL('.', __url)) };
          ${source.replaceAll(/import\.meta\.(url|filename|dirname)\b/g, '__meta.$1')}`;
        return { contents, loader: 'ts' };
      });
    },
  };
}

/**
 * The `bren` command as JavaScript, with every library inside it but the package's `dependencies`.
 * Returns the paths of the files that went in.
 */
export async function bundleCli(outdir: string): Promise<string[]> {
  const dependencies = Object.keys(readManifest(ROOT).dependencies ?? {});
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['cli/main.ts'],
    outdir,
    bundle: true,
    splitting: true,
    // grammY's fetch knows an AbortSignal by the name of its class.
    keepNames: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    external: [...dependencies, ...BUILD_TOOLS],
    banner: { js: REQUIRE },
    loader: { '.wasm': 'binary', '.ttf': 'binary', '.woff': 'binary' },
    plugins: [keepLocations(outdir)],
    metafile: true,
    logLevel: 'error',
  });
  requireInstallable(metafile, dependencies);
  return Object.keys(metafile.inputs).map((path) => join(ROOT, path));
}

function requireInstallable({ outputs }: Metafile, dependencies: string[]): void {
  const missing = Object.values(outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, kind }) => external && kind === 'import-statement')
    .find(({ path }) => !isBuiltin(path) && !dependencies.includes(packageNameOf(path)));
  if (missing) {
    throw new CliError(
      `The command imports ${missing.path}, which the package lacks. Load it with import().`,
    );
  }
}
