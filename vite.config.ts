import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const policy = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
].join('; ');

/** In a sandboxed frame the workers start from data: URLs (see src/ui/embed/sandbox.ts). */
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

const embedScripts = 'assets/embed/[name]-[hash].js';

export default defineConfig({
  base: './',
  plugins: [react(), contentPolicy],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    // The policy blocks fonts and workers in data: URLs.
    assetsInlineLimit: 0,
    // Monaco and Graphviz are large, and load after the first paint.
    chunkSizeWarningLimit: 4000,
  },
  // The embedded view is bundled alone, so that it carries none of the workbench's code that it does not use.
  builder: {},
  environments: {
    client: {},
    embed: {
      consumer: 'client',
      build: {
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: {
          input: 'embed.html',
          output: { entryFileNames: embedScripts, chunkFileNames: embedScripts },
        },
      },
    },
  },
});
