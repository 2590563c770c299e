// node --expose-gc measure-load.js LIBRARY SENTENCE < GRAMMAR
// A process of its own, so that no size inherits another's heap.
import { text as readAll } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const ROUNDS = 3;
const [library, sentence] = process.argv.slice(2);
const { loadGrammar } = await import(pathToFileURL(library).href);
const text = await readAll(process.stdin);

function round() {
  globalThis.gc();
  const began = performance.now();
  const grammar = loadGrammar(text);
  const loaded = performance.now();
  const first = grammar.parse(sentence, { strategy: 'guided' }).next();
  const parsed = performance.now();
  if (first.done) throw new Error('the sentence has no parse.');
  if (grammar.diagnostics.length > 0) throw new Error(grammar.diagnostics[0].message);
  return { grammar, load: loaded - began, parse: parsed - began };
}

const kept = [];

/** What one more grammar adds is exact, whatever else the heap holds. */
function heapWithOneMore() {
  kept.push(round().grammar);
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

// The first round compiles the library's own code, which is no part of the grammar's cost.
round();
const times = Array.from({ length: ROUNDS }, () => {
  const { load, parse } = round();
  return { load, parse };
});
const [one, two] = [heapWithOneMore(), heapWithOneMore()];
console.log(JSON.stringify(times.map((time) => ({ ...time, memory: two - one }))));
