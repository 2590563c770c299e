// How long the library takes to load a large grammar, and the command to answer for one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Benchmark, Figure, Settings } from './support/benchmark.ts';
import { inTurns, OWN_DIST } from './support/in-turns.ts';
import { TREEBANK_SENTENCE, treebankRules } from './support/treebank-rules.ts';

const MEASURE = path.join(import.meta.dirname, 'support/time-load.js');
const ENGLISH = path.join(import.meta.dirname, '../public/grammars/english.atn');
const ROUNDS = 5;

const TIMES = [
  { key: 'cold', name: 'load in a new process', goal: 0.5 },
  { key: 'parsed', name: 'the same, and a first parse' },
  { key: 'checked', name: 'the same, and its warnings' },
  { key: 'warm', name: 'load again', goal: 0.5 },
] as const;

type Times = Record<(typeof TIMES)[number]['key'], number>;

const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' });
const atn = (dist: string, ...args: string[]) => node(path.join(dist, 'cli/atn.js'), ...args);

async function loading(settings: Settings, title: string, file: string, sentence: string): Promise<Figure[]> {
  // One process gives all four times, so the later rows use the runs of the first.
  const runs: Times[] = [];
  const figures: Figure[] = [];
  for (const { key, name, ...goal } of TIMES) {
    let turn = 0;
    const measure = (dist: string) =>
      (runs[turn++] ??= JSON.parse(node(MEASURE, path.join(dist, 'lib/index.js'), file, sentence)) as Times)[
        key
      ];
    const race = { label: `${title}: ${name}`, unit: 'ms', rounds: ROUNDS, measure, ...goal };
    figures.push(...(await inTurns(settings, race)));
  }
  return figures;
}

/** Fails, by the command's exit status, if the sentence has no parse. */
function timeCommand(dist: string, file: string, sentence: string): number {
  const began = performance.now();
  atn(dist, 'parse', file, '--count', '--json', '-s', sentence);
  return performance.now() - began;
}

const load: Benchmark = async (settings) => {
  const folder = mkdtempSync(path.join(tmpdir(), 'atn-bench-'));
  try {
    const given = settings.grammar ?? path.join(folder, 'treebank.cfg');
    const sentence = settings.grammar ? settings.sentence : TREEBANK_SENTENCE;
    if (!settings.grammar) writeFileSync(given, treebankRules());
    // The first release imports no rules, so both builds load what this one converts them to.
    const file = given.endsWith('.cfg') ? path.join(folder, 'converted.atn') : given;
    if (file !== given) writeFileSync(file, atn(OWN_DIST, 'convert', given));
    const title = path.parse(given).name;
    return [
      ...(settings.grammar ? [] : await loading(settings, 'English', ENGLISH, 'the dog barks')),
      ...(await loading(settings, title, file, sentence)),
      ...(await inTurns(settings, {
        label: `${title}: atn parse --count, importing if it can`,
        unit: 'ms',
        rounds: 3,
        measure: (dist) => timeCommand(dist, dist === OWN_DIST ? given : file, sentence),
      })),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export default load;
