// What the build does so that a first visit soon has its picture. See "Starting" in docs/architecture.md.
import path from 'node:path';
import { runnerImport } from 'vite';

const inRoot = (file) => path.resolve(import.meta.dirname, '..', file);
const FIRST_GRAMMAR = 'virtual:first-grammar';
const EARLY = inRoot('src/worker/client/early.ts');

/** Gives the page the grammar of a first visit with its layout, so that its picture need not wait for Graphviz. */
export const firstGrammar = {
  name: 'first-grammar',
  resolveId: (id) => (id === FIRST_GRAMMAR ? `\0${id}` : null),
  async load(id) {
    if (id !== `\0${FIRST_GRAMMAR}`) return null;
    const { module } = await runnerImport(inRoot('scripts/draw-first-grammar.ts'));
    return `export default ${JSON.stringify(await module.drawAhead(inRoot('public/grammars')))};`;
  },
};

/** The browser compiles two files at once. Left alone, the bundler would then cut the rest into twenty. */
export const codeSplitting = {
  groups: [
    { name: 'react', test: /node_modules[\\/](react|react-dom|scheduler|react-resizable-panels)[\\/]/ },
    { name: 'workers', test: /client[\\/]workers\.ts$/ },
    { name: 'page', tags: ['$initial'], test: (id) => !id.endsWith('/early.ts') },
  ],
};

/**
 * With this line Chromium compiles all of a file as it arrives, and not each function later, on the main thread.
 * That is more work in all, so it is not for the embedded view, where two workers keep the other cores busy.
 */
export const compileHints = {
  name: 'compile-hints',
  generateBundle: {
    // It must be the first line, and Vite puts one of its own there.
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle))
        if (chunk.type === 'chunk' && ['react', 'index', 'NetworkPane'].includes(chunk.name))
          chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`;
    },
  },
};

/** Vite would join two scripts of the HTML into one, so this one is added to it afterwards. */
export const earlyScript = {
  name: 'early-script',
  apply: 'build',
  buildStart() {
    this.emitFile({ type: 'chunk', id: EARLY, name: 'early' });
  },
  transformIndexHtml(_, { bundle }) {
    const { fileName } = Object.values(bundle).find(({ name }) => name === 'early');
    // It goes last, since the service worker knows a version by the page's first script.
    const attrs = { type: 'module', async: true, crossorigin: true, src: `./${fileName}` };
    return [{ tag: 'script', attrs, injectTo: 'head' }];
  },
};
