// Measures one `Job` (see measure-parse.ts) in a process of its own, and prints its `Measure`.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';

const { library, parser, grammar: file, sentence, task } = JSON.parse(process.argv[2]);
const ROUND_MS = 100;

async function withNearley() {
  const { nearleyParses } = await import('./nearley-phrases.js');
  return () => Math.min(nearleyParses(sentence).length, task === 'first' ? 1 : Infinity);
}

async function withLibrary() {
  const { loadGrammar } = await import(pathToFileURL(library).href);
  const grammar = loadGrammar(readFileSync(file, 'utf8'));
  const options = { strategy: parser, maxSteps: Infinity };
  if (task === 'count') return () => grammar.count(sentence, options);
  return () => {
    const parses = grammar.parse(sentence, options);
    let found = 0;
    while (!parses.next().done) if (++found === 1 && task === 'first') break;
    return found;
  };
}

/** Processor time, which leaves out waiting for other programs. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeOf(run) {
  const start = now();
  let runs = 0;
  do {
    run();
    runs++;
  } while (now() - start < ROUND_MS);
  return (now() - start) / runs;
}

/** The heap is at its highest just before a collection, or at the end. */
function heapGrowthOf(run) {
  const profiler = new GCProfiler();
  globalThis.gc();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  run();
  const after = getHeapStatistics().used_heap_size;
  const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return Math.max(after, ...peaks) - before;
}

const run = await (parser === 'nearley' ? withNearley() : withLibrary());
const parses = String(run());
const ms = Math.min(...Array.from({ length: 4 }, () => timeOf(run)));
console.log(JSON.stringify({ parses, ms, megabytes: heapGrowthOf(run) / 1e6 }));
