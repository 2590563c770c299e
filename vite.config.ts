import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const policy = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
].join('; ');

/** Only the built site has the policy, since the development server needs an inline script. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: policy },
      injectTo: 'head-prepend',
    },
  ],
};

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
});
