// Forgives one test at a time. Only a test that fails somewhere in the search can stand in the way of a parse, so
// the sentence is first searched with an excuse that forgives nothing and notes each such test.
import { matchesWord } from '../grammar/arc.ts';
import { shownName } from '../grammar/grammar.ts';
import type { Machine } from '../grammar/machine.ts';
import { hasFact } from '../lisp/facts.ts';
import type { Syntax } from '../lisp/syntax.ts';
import type { PathLink } from '../search/path.ts';
import { quoted, sentenceCase } from '../text/phrases.ts';
import { spanOf } from '../text/span.ts';
import type { Trace } from '../trace/trace.ts';
import type { Culprit } from '../trace/watch-arc.ts';
import { Replay } from './clash.ts';
import { COST, type Candidate, type FailedTest } from './suggestion.ts';
import type { Parsed, Trial, Trials } from './trials.ts';

const PARSES_COMPARED = 8;

/** Searches the sentence as it stands. The tests come with those that failed furthest on first. */
export function* findFailingTests(trials: Trials): Generator<void, Trial & { tests: Syntax[] }> {
  const furthest = new Map<Syntax, number>();
  const excuse = (test: Syntax, { position }: Machine) => {
    furthest.set(test, Math.max(position, furthest.get(test) ?? 0));
    return false;
  };
  const trial = yield* trials.run({ words: trials.words, excuse });
  return { ...trial, tests: [...furthest].toSorted((a, b) => b[1] - a[1]).map(([test]) => test) };
}

export function* forgiveTests(trials: Trials, tests: readonly Syntax[]): Generator<void, Candidate[]> {
  const found: Candidate[] = [];
  for (const test of tests) {
    if (trials.isSpent()) break;
    const excuse = (failed: Syntax) => failed === test;
    const { parses } = yield* trials.run({ words: trials.words, excuse }, PARSES_COMPARED);
    const readings = parses.flatMap((parsed) => blame(trials, test, parsed) ?? []);
    found.push(...readings.toSorted((a, b) => a.cost - b.cost).slice(0, 1));
  }
  return found;
}

/** Where on the path of the parse the test fails, and how narrowly. */
function blame(trials: Trials, test: Syntax, { value, path, sentence }: Parsed): Candidate | null {
  const { grammar, words } = trials;
  const replay = new Replay(grammar, sentence);
  const failing = path.filter(({ before, taken, choice }) => replay.take(before, taken, choice) === null);
  const [link] = failing;
  const clash = link && replay.clashOn(link.before, link.taken, link.choice);
  if (!clash) return null;

  // Where tests choose between arcs, as between the forms of a verb, the word belongs on the one that came nearest.
  const { before, taken, choice } = link;
  const twins = replay
    .twinsOf(taken)
    .filter((twin) => twin !== taken)
    .map((twin) => replay.clashOn(before, twin, choice));
  if (twins.some((twin) => twin && twin.nearness > clash.nearness)) return null;
  // So does a test of nothing but the word itself, such as (NUMBERP *), only sort words.
  const { facts } = clash.culprit.expression;
  const onlySorts =
    twins.includes(null) || (taken.type === 'test' && facts.every(({ kind }) => kind === 'reads-star'));
  const distance = 1.8 * Number(onlySorts) + 0.4 * (1 - clash.nearness) + 0.3 * Number(failing.length > 1);

  const { arc } = clash.culprit;
  const [from, to] = wordsTested(link, clash.culprit, sentence.words.length).map(
    (at) => sentence.written?.positions[at] ?? at,
  ) as [number, number];
  const texts = words.slice(from, to).map(({ text }) => text);
  const phrase = quoted(
    (texts.length > 6 ? [...texts.slice(0, 2), '…', ...texts.slice(-3)] : texts).join(' '),
  );
  const trail = path.slice(0, path.indexOf(link) + 1).map((each) => each.arc);
  return {
    kind: 'test',
    position: Math.max(0, to - 1),
    change: `One test in ${shownName(grammar.options, arc.from.name)} rejects ${texts.length > 0 ? phrase : 'the sentence'}.`,
    clash: sentenceCase(`${clash.clause}.`),
    parse: value,
    mend: { of: 'test', test: { span: spanOf(test), arc: arc.id, trail } },
    cost: COST.test + distance + trials.remoteness(link.from),
  };
}

/** The word that a test looks at, or else the phrase that has been taken, as a range. */
function wordsTested(
  { before, taken }: PathLink,
  { arc, expression }: Culprit,
  length: number,
): [number, number] {
  const { position, level } = before;
  const isReturn = arc !== taken;
  const looksAtWord =
    matchesWord(arc) || arc.type === 'push' || hasFact(expression, 'reads-input', 'category', 'reads-sense');
  const takesWord = !isReturn && (looksAtWord || level.from === position);
  return takesWord && position < length ? [position, position + 1] : [level.from, position];
}

/** The step of a trace at which the test fails, on the way to the parse that it prevents. */
export function* stepOfFailure(trace: Trace, { span, trail }: FailedTest): Generator<number, number | null> {
  const walk = trace.newWalk();
  let failed: Syntax | null;
  walk.machine.excuse = (test) => ((failed = test), false);
  try {
    for (let step = 1; ; step++) {
      failed = null as Syntax | null;
      let at = walk.configuration;
      const kind = walk.step();
      if (kind === 'end') return null;
      if (step % 2_000 === 0) yield step;
      if (kind !== 'fail' || failed?.start !== span.start || walk.arc!.id !== trail.at(-1)) continue;
      let left = trail.length - 1;
      for (; at.previous && at.arc!.id === trail[left - 1]; at = at.previous) left--;
      if (left === 0 && !at.previous) return step;
    }
  } catch (error) {
    walk.faultOf(error);
    return null;
  }
}
