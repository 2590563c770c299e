import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { codeSplitting, compileHints, earlyScript, firstGrammar } from './scripts/first-visit.js';
import { thirdPartyNotices } from './scripts/notices.js';
import { singleFiles } from './scripts/single-files.js';
import { ADDRESS_ADVICE, readAddress } from './src/engine/link/address.ts';
import { pageFileOf } from './src/engine/link/web-page.ts';

/** The address that links begin with, if it is not the page's own. */
const linkBase = process.env['ATN_BASE']?.trim() ?? '';
if (linkBase && !readAddress(linkBase)) throw new Error(`ATN_BASE is "${linkBase}". ${ADDRESS_ADVICE}`);
const define = { 'import.meta.env.ATN_BASE': JSON.stringify(linkBase) };

const policy = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
].join('; ');

/** In a sandboxed frame the workers start from data: URLs (see src/ui/shell/embed/main.tsx). */
const embedPolicy = `${policy}; worker-src 'self' data:`;

/** Only the built site has the policy, since the development server needs an inline script. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (_, { path }) => [
    {
      tag: 'meta',
      attrs: {
        'http-equiv': 'Content-Security-Policy',
        content: path === '/embed.html' ? embedPolicy : policy,
      },
      injectTo: 'head-prepend',
    },
  ],
};

const noticesText = thirdPartyNotices();

const notices: Plugin = {
  name: 'third-party-notices',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source: noticesText });
  },
};

const noticesCheck: Plugin = {
  name: 'third-party-notices-check',
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) {
      const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1];
      if (name && !noticesText.includes(`\n${name} `))
        this.error(`${name} is bundled without a notice. Add it in scripts/notices.js.`);
    }
  },
};

/** Libraries carry directives for React's compiler and servers, which this page does not use. */
const onLog: Rolldown.InputOptions['onLog'] = (level, log, show) => {
  if (log.code !== 'MODULE_LEVEL_DIRECTIVE') show(level, log);
};

const pages: Plugin = {
  name: 'single-files',
  async generateBundle() {
    const made = await singleFiles({
      notices: noticesText,
      plugins: () => [react(), firstGrammar, noticesCheck],
      define,
      onLog,
    });
    for (const [fileName, source] of Object.entries(made)) this.emitFile({ type: 'asset', fileName, source });
  },
};

/** Builds the service worker, with a list of every file of the workbench. */
const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/ui/shell/offline/worker',
  filename: 'service-worker.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    globPatterns: ['**/*'],
    // Each single file repeats much of the site: the smaller alone would add half to what a first visit fetches.
    globIgnores: ['embed.html', 'assets/embed/**', 'service-worker.*', pageFileOf(false), pageFileOf(true)],
    maximumFileSizeToCacheInBytes: 10_000_000,
    rollupFormat: 'iife',
    buildPlugins: { vite: [noticesCheck, { name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
  },
});

const forWorkbenchOnly = (plugin: Plugin): Plugin => ({
  ...plugin,
  applyToEnvironment: ({ name }) => name === 'client',
});

const embedScripts = 'assets/embed/[name]-[hash].js';

export default defineConfig({
  base: './',
  define,
  plugins: [
    react(),
    firstGrammar,
    earlyScript,
    contentPolicy,
    noticesCheck,
    ...[compileHints, notices, pages, ...offline].map(forWorkbenchOnly),
  ],
  worker: { format: 'es', plugins: () => [noticesCheck] },
  build: {
    outDir: 'dist/app',
    // The policy blocks fonts and workers in data: URLs.
    assetsInlineLimit: 0,
    // Monaco and Graphviz are large, and load after the first paint.
    chunkSizeWarningLimit: 4000,
    // The single files are built inside a plugin, which therefore takes most of the time.
    rolldownOptions: { onLog, checks: { bundlerTimings: false } },
  },
  // The embedded view is bundled alone, so that it carries none of the workbench's code that it does not use.
  builder: {
    // Named, since the offline plugin adds an environment for servers.
    async buildApp(builder) {
      for (const name of ['client', 'embed']) await builder.build(builder.environments[name]!);
    },
  },
  environments: {
    client: { build: { rolldownOptions: { output: { codeSplitting } } } },
    embed: {
      consumer: 'client',
      build: {
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: {
          input: 'embed.html',
          output: { codeSplitting, entryFileNames: embedScripts, chunkFileNames: embedScripts },
        },
      },
    },
  },
});
