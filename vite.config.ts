import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { LICENCE_FILE, licences } from './src/tools/licences.ts';

// The export map of cvxjs hides the folder that holds Clarabel.
const clarabel = fileURLToPath(new URL('node_modules/cvxjs/wasm/pkg/web', import.meta.url));

/** Drops what would be shipped and never used: KaTeX's older font formats, and Clarabel's own way to its file. */
const trimDependencies = (): Plugin => ({
  name: 'trim-dependencies',
  enforce: 'pre',
  transform(code, id) {
    if (id.includes('katex.min.css')) return code.replace(/,url\([^)]+\) format\("(?:woff|truetype)"\)/g, '');
    if (id.endsWith('clarabel_wasm.js'))
      return code.replace(/new URL\('clarabel_wasm_bg.wasm', [^)]+\)/, "''");
  },
});

/** With its fonts at hand, the first picture is laid out once, and looks up no font of the system. */
const preloadFonts: Plugin = {
  name: 'preload-fonts',
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.keys(bundle)
      // source-sans-3-latin-wght-normal-1a2b.woff2, KaTeX_Math-Italic-3c4d.woff2
      .filter((file) => /(?:source-s|KaTeX_Main-Regular|KaTeX_Math-Italic).*woff2$/.test(file))
      .map((file) => ({
        tag: 'link',
        injectTo: 'head',
        attrs: { rel: 'preload', as: 'font', crossorigin: true, href: `./${file}` },
      })),
};

/** Asks Chromium to compile the first script while it downloads, and not function by function on the main thread. */
const compileEagerly: Plugin = {
  name: 'compile-eagerly',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    },
  },
};

const renameToSingleFile: Plugin = {
  name: 'rename-to-single-file',
  enforce: 'post',
  generateBundle(_, bundle) {
    const page = bundle['index.html'];
    if (page.type === 'asset')
      this.emitFile({ type: 'asset', fileName: 'tower-tycoon.html', source: page.source });
    delete bundle['index.html'];
  },
};

const license = { fileName: LICENCE_FILE };
const moreLicences = licences();

const forNode = (outDir: string, input: Record<string, string>): ViteUserConfig => ({
  plugins: [moreLicences.write],
  ssr: { noExternal: true, external: ['fraction.js', '@playwright/test'] },
  build: {
    ssr: true,
    outDir,
    license,
    rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});

const MODES: Record<string, ViteUserConfig> = {
  production: {
    plugins: [preloadFonts, compileEagerly, moreLicences.write],
    // The benchmark holds the first script to its own limit, gzipped.
    build: { license, modulePreload: { polyfill: false }, chunkSizeWarningLimit: 600 },
  },
  single: { plugins: [viteSingleFile(), renameToSingleFile], build: { emptyOutDir: false, license: false } },
  node: forNode('lib', { cli: 'src/cli/main.ts', index: 'src/library/index.ts' }),
  bench: forNode('node_modules/.bench', { bench: 'src/bench/main.ts', prover: 'src/bench/prover-thread.ts' }),
};

export default defineConfig(({ mode }) => ({
  build: { license },
  ...MODES[mode],
  base: './',
  publicDir: mode === 'production' || mode === 'development' ? 'public' : false,
  assetsInclude: ['**/*.bin'],
  plugins: [react(), trimDependencies(), ...(MODES[mode]?.plugins ?? [])],
  worker: { plugins: () => [trimDependencies(), moreLicences.collect()] },
  resolve: { alias: { 'clarabel-web': clarabel } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, server: { deps: { inline: [/cvxjs/] } } },
}));
