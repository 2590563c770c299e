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
  // Reading the clock costs as much as a short parse, so the batches grow.
  do {
    for (const until = 1 + runs * 1.25; runs < until; runs++) run();
  } while (now() - start < ROUND_MS);
  return (now() - start) / runs;
}

/** The heap is at its highest just before a collection, or at the end. */
function memoryOf(run) {
  const profiler = new GCProfiler();
  globalThis.gc();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  run();
  const after = getHeapStatistics().used_heap_size;
  const { statistics } = profiler.stop();
  const peaks = statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  const freed = statistics.reduce(
    (sum, { afterGC }, i) => sum + peaks[i] - afterGC.heapStatistics.usedHeapSize,
    0,
  );
  return {
    megabytes: (Math.max(after, ...peaks) - before) / 1e6,
    kilobytesAllocated: (after + freed - before) / 1000,
  };
}

const run = await (parser === 'nearley' ? withNearley() : withLibrary());
const parses = String(run());
const ms = Math.min(...Array.from({ length: 4 }, () => timeOf(run)));
console.log(JSON.stringify({ parses, ms, ...memoryOf(run) }));
