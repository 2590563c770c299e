// node time-load.js LIBRARY GRAMMAR SENTENCE
// A process of its own, so that the first load is the first run of the library's code.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [library, file, sentence] = process.argv.slice(2);
const { loadGrammar } = await import(pathToFileURL(library).href);
const text = readFileSync(file, 'utf8');

const began = performance.now();
const grammar = loadGrammar(text);
const cold = performance.now() - began;
if (grammar.parse(sentence).next().done) throw new Error(`"${sentence}" has no parse.`);
const parsed = performance.now() - began;
const { length: problems } = grammar.diagnostics;
const checked = performance.now() - began;

const [, warm] = Array.from({ length: 3 }, () => {
  const again = performance.now();
  loadGrammar(text);
  return performance.now() - again;
}).toSorted((a, b) => a - b);
console.log(JSON.stringify({ cold, parsed, checked, warm, problems }));
