import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packBands } from '../src/diagram/bands.ts';
import { sketchNetworks } from '../src/diagram/sketch.ts';
import { litParts } from '../src/diagram/step-lights.ts';
import { CoverageCounter } from '../src/engine/debug/statistics/coverage.ts';
import { StatisticsCounter } from '../src/engine/debug/statistics/statistics.ts';
import { makeMove } from '../src/engine/debug/stepping/moves.ts';
import { FailureScan } from '../src/engine/debug/why/failure-scan.ts';
import { explainFailure } from '../src/engine/debug/why/why.ts';
import { generateSentences } from '../src/engine/generate/generate.ts';
import { outlineOf } from '../src/engine/grammar/outline.ts';
import { readSentence } from '../src/engine/grammar/sentence.ts';
import { completionsAt } from '../src/engine/language/completion.ts';
import { helpAt } from '../src/engine/language/hover.ts';
import { readSource } from '../src/engine/language/names.ts';
import { rename } from '../src/engine/language/rename.ts';
import { findNearest } from '../src/engine/nearest/nearest.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { finish } from '../src/engine/search/count.ts';
import { findPath } from '../src/engine/search/one-path.ts';
import { applyEdits } from '../src/engine/text/span.ts';
import { Trace } from '../src/engine/trace/trace.ts';
import { networksAfterEdit } from '../src/worker/grammar/edited-state.ts';
import { viewParse } from '../src/worker/parses/parse-view.ts';
import { parsesOf, run, traceOf, viewsOf } from './support.ts';

const TEXT = readFileSync('public/grammars/cascade.atn', 'utf8');
const THREE = readFileSync('test/cases/cascade.atn', 'utf8');
const grammar = readGrammar(TEXT);
const KNIFE = 'Ada cut the cake with the knife';
const refusalIn = (trace) => viewsOf(trace).find(({ stages }) => stages[0].status === 'refuses');

test('a step shows a value passing, and a refusal with the arc to blame', () => {
  const trace = traceOf(grammar, KNIFE);
  expect(trace.view(2).narration).toContain(
    '(ACT cut Ada) passes to the stage SENSE/, which takes it and waits at SENSE/ACT.',
  );
  expect(trace.view(2).stages).toMatchObject([
    { state: 'SENSE/ACT', taken: ['SENSE/#1'], given: [{ value: '(ACT cut Ada)', change: 'passed' }] },
  ]);
  expect(trace.view(3).stages).toMatchObject([{ taken: [], given: [{ change: null }] }]);
  const refusal = refusalIn(trace);
  expect(refusal.narration).toMatch(
    /back on PUSH PP\/, because the next stage, SENSE\/, refuses \(HAS cake knife\): at SENSE\/ACT, the test/,
  );
  expect(litParts(refusal).arcs.get('SENSE/ACT#2')).toBe('failed');
  expect(trace.view(refusal.index + 1).stages).toMatchObject([{ status: 'waits', count: 1 }]);
  expect(trace.view(trace.parseSteps[0]).stages).toMatchObject([{ status: 'popped', count: 3 }]);
});

test('a refusal by the third stage is told through the second', () => {
  const { narration, stages } = refusalIn(traceOf(THREE, 'two plums stop'));
  expect(narration).toMatch(/SUM\/, refuses total: .*JUDGE\/, refuses 2: /);
  expect(stages.map(({ given }) => given.at(-1))).toEqual([
    { value: 'total', change: 'refused' },
    { value: '2', change: 'refused' },
  ]);
});

test('each parse of a later stage has its own step, and its own path to play', () => {
  const trace = traceOf(THREE, 'one fig two plums stop');
  expect(trace.parseSteps.toReversed().map((step) => trace.view(step).value)).toEqual(['(3)', '(three)']);
  const alone = new Trace(trace.written, trace.sentence, {}, finish(findPath(trace.newWalk(), 2n, false)));
  alone.extend(1_000);
  expect(alone.parseSteps.map((step) => alone.view(step).value)).toEqual(['(3)']);
});

test('breakpoints, statistics and coverage reach the later stage', () => {
  const trace = traceOf(grammar, KNIFE);
  const onHas = [{ id: 1, kind: 'arc', target: 'SENSE/ACT#2', condition: "(EQ (THIRD *) 'knife)" }];
  const { index } = refusalIn(trace);
  expect(finish(makeMove(trace, 0, { type: 'continue' }, onHas)).index).toBe(index);
  expect(finish(makeMove(trace, index + 3, { type: 'continue', backwards: true }, onHas)).index).toBe(index);
  expect(finish(makeMove(trace, 0, { type: 'state', state: 'SENSE/ACT' }, [])).index).toBe(2);

  const counter = new StatisticsCounter(trace.newWalk());
  while (counter.step() !== 'end');
  const { parses, arcs } = counter.result(0);
  expect([parses, arcs.find(({ id }) => id === 'SENSE/ACT#3').taken]).toEqual([1, 1]);

  const coverage = new CoverageCounter(grammar);
  while (!coverage.complete) coverage.advance();
  expect(coverage.result().uncovered).toEqual([]);
});

test('the parts of a parse name the arc that built them, in whichever stage', () => {
  const { search } = run(grammar, KNIFE, { keepPaths: true }, 1);
  const { tree, arcs } = viewParse(search, 1n, grammar, readSentence(grammar, KNIFE));
  expect([tree, ...tree.children].map(({ origin }) => origin.arc)).toEqual([
    'SENSE/ACT#4',
    'S/NAME#1',
    'S/V#1',
    'S/NP#1',
  ]);
  expect(tree.children[2].children[0].origin.words).toEqual({ from: 6, to: 7 });
  expect(arcs).toContain('SENSE/ACT#3');
});

test('why, the nearest parse and generated sentences heed the later stage', () => {
  const scan = new FailureScan(traceOf(grammar, 'Ada cut the cake with the key', {}, 0));
  finish(scan.run());
  const { telling } = finish(explainFailure(scan));
  expect(telling.map(({ arc, reason }) => `${arc} ${/refuses \(.*?\)/.exec(reason)[0]}`)).toEqual([
    'NP/N#1 refuses (HAS cake key)',
    'S/NP#1 refuses (USING key)',
  ]);

  const nearest = (text) => finish(findNearest(grammar, readSentence(grammar, text))).suggestions;
  expect([nearest('Ada cut cake with the knife').length > 0, nearest('Ada cut cake with the key')]).toEqual([
    true,
    [],
  ]);

  const sentences = [];
  for (const sentence of generateSentences(grammar, { seed: 1 }))
    if (sentence && sentences.push(sentence) === 10) break;
  expect(sentences.filter((sentence) => parsesOf(grammar, sentence).length > 0)).toHaveLength(10);
  const never = readGrammar('(cascade A B) (A (POP T T)) (B (WRD x T (TO C))) (C (POP T T))');
  expect(finish(generateSentences(never, { seed: 1, patience: 500 })).reason).not.toContain('empty sentence');
});

test('each stage has rows of its own, also while a state is being edited', () => {
  const outline = outlineOf(grammar);
  const shapes = sketchNetworks(outline).map((sketch) => Object.assign(sketch, { width: 100, height: 50 }));
  const { bands, breaks } = packBands(shapes, { width: 10_000, height: 100 });
  expect([bands.map(({ network }) => network.stage), breaks]).toEqual([
    [1, 1, 1, 2],
    [0, 3],
  ]);
  const edited = TEXT.replace('(CAT OBJECT', '(CAT THING');
  expect(networksAfterEdit(outline, TEXT, edited).networks).toEqual(outline.networks);
});

test('the editor completes, explains and renames the names in a cascade', () => {
  const source = readSource(TEXT);
  const stage = TEXT.indexOf('SENSE/)');
  expect(completionsAt(source, stage).items.map(({ label }) => label)).toContain('SENSE/');
  expect(helpAt(source, stage).text).toContain('stage 2 of the cascade');
  expect(helpAt(source, TEXT.indexOf('(cascade') + 2).text).toContain('stages');
  expect(helpAt(source, TEXT.indexOf('(TRANSMIT') + 2).text).toContain('next stage');
  expect(helpAt(source, TEXT.indexOf('CAT HAS') + 5).text).toContain('transmitted list');
  const renamed = (offset, name) => applyEdits(TEXT, rename(source, offset, name).edits);
  expect(renamed(TEXT.indexOf('(SENSE/\n') + 2, 'M/')).toContain('(cascade S/ M/)');
  expect(renamed(TEXT.indexOf('SETR who') + 6, 'doer')).toContain("(TRANSMIT (LIST 'ACT * doer))");
});
