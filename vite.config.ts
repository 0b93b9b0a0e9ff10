import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import { build } from 'esbuild';
import { defineConfig, type Plugin } from 'vite';

// This file is not in there, because the adapter needs package.json beside it.
const SITE_DIR = `${import.meta.dirname}/admin`;

/** The script that other sites load, as one string for the /embed.js route to serve. */
const embedScript: Plugin = {
  name: 'embed-script',
  resolveId: (id) => (id === 'virtual:embed-script' ? `\0${id}` : undefined),
  async load(id) {
    if (id !== '\0virtual:embed-script') return undefined;
    const { outputFiles } = await build({
      entryPoints: [`${SITE_DIR}/src/lib/embed/script.ts`],
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      target: 'es2022',
      write: false,
    });
    return `export default ${JSON.stringify(outputFiles[0]?.text)};`;
  },
};

export default defineConfig({
  root: SITE_DIR,
  plugins: [
    embedScript,
    sveltekit({
      adapter: adapter({ out: `${SITE_DIR}/build` }),
      // Editors ignore `root`.
      files: { src: `${SITE_DIR}/src` },
      compilerOptions: { runes: true },
      paths: { relative: false },
      // admin/src/lib/server/cross-site.ts makes this check, so that it can leave out one route.
      csrf: { trustedOrigins: ['*'] },
      csp: {
        directives: {
          'default-src': ['self'],
          'script-src': ['self'],
          'style-src': ['self'],
          // Svelte's `style:` directives are rendered as attributes.
          'style-src-attr': ['unsafe-inline'],
          // Wallets announce their icons as data URLs.
          'img-src': ['self', 'data:'],
          'object-src': ['none'],
          'base-uri': ['none'],
          'form-action': ['self'],
          'frame-ancestors': ['none'],
        },
      },
    }),
  ],
  // PDFKit's Unicode tables, in the form that bundles: the other is a file beside the package.
  resolve: { alias: { '#binary-trie': './binaryTrie.browser.js' } },
  // Small fonts would be inlined as data URLs, which the policy above forbids.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
