import { shownName, type Grammar } from '../../grammar/grammar.ts';
import type { Configuration } from '../../grammar/configuration.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { wordsTakenAt } from '../../search/no-backup.ts';
import type { Checkpoint } from '../../search/walk.ts';
import { reasonOfFailure } from '../../trace/narration.ts';
import { printLong } from '../../trace/step.ts';
import type { Trace } from '../../trace/trace.ts';
import type { FailureScan, Piece } from './failure-scan.ts';
import type { Tally } from './failure-tally.ts';
import type { FailureView, PieceView, StackLevel, Stretch, WhyView } from './why-view.ts';

const MOST_FAILURES = 100;
const MOST_LEVELS = 8;
const MOST_PIECES = 6;
const BUDGET = 2_000;

/** What a scan has found so far. Null if it met a parse. */
export function* explainFailure(scan: FailureScan): Generator<void, WhyView | null> {
  if (scan.ending === 'parse') return null;
  const { trace, steps, ending } = scan;
  const { step, at } = scan.furthest;
  const { position, level } = at.configuration;
  const { grammar, sentence } = trace;
  const stack = stackOf(grammar, at.configuration).map((each) => withWords(sentence, at, each));
  const measured: (Stretch & { piece: Piece })[] = [];
  for (const piece of outermostPieces(scan)) {
    measured.push(withWords(sentence, piece.at, { piece, from: piece.level.from, to: piece.to }));
    if (sentence.lattice) yield;
  }
  const pieces = measured
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_PIECES)
    .map(({ piece, ...words }) => describePiece(grammar, piece, words));

  // A test that also held at its word only chose between readings, so it is less likely to be the cause.
  const onlyChose = (tally: Tally) => Number(scan.wasFollowed(tally.arc, tally.position));
  const all = scan.failures.all();
  const telling = all
    .filter((tally) => tally.telling)
    .toSorted((a, b) => onlyChose(a) - onlyChose(b) || b.position - a.position);
  const ordinary = all.filter((tally) => !tally.telling);
  return {
    steps,
    complete: ending !== null,
    position,
    step,
    stack,
    levelsAbove: level.depth + 1 - stack.length,
    pieces,
    unlisted: Math.max(0, telling.length - MOST_FAILURES) + Math.max(0, ordinary.length - MOST_FAILURES),
    telling: yield* describeFailures(trace, telling.slice(0, MOST_FAILURES)),
    ordinary: yield* describeFailures(trace, ordinary.slice(0, MOST_FAILURES)),
  };
}

function* describeFailures(trace: Trace, tallies: readonly Tally[]): Generator<void, FailureView[]> {
  const { grammar, sentence } = trace;
  const views = new Map<string, FailureView>();
  for (const { arc, step, position, mixed, count } of tallies) {
    while (trace.length <= step && !trace.complete) {
      trace.extend(BUDGET);
      yield;
    }
    const clause = reasonOfFailure(grammar, sentence, trace.stepAt(step));
    const reason = mixed && count > 1 ? `in further ways, such as: ${clause}` : clause;
    const key = `${arc.id} ${position} ${reason}`;
    const same = views.get(key);
    const state = shownName(grammar.options, arc.from.name);
    const hasTwin = arc.from.arcs.some((other) => other !== arc && other.label === arc.label);
    const priority = hasTwin ? arc.priority : null;
    const first = same ?? { step, position, arc: arc.id, label: arc.label, priority, state, reason };
    views.set(key, { ...first, count: count + (same?.count ?? 0) });
    yield;
  }
  return [...views.values()];
}

function stackOf({ options }: Grammar, { state, level: lowest, position }: Configuration): StackLevel[] {
  const stack: StackLevel[] = [
    { state: shownName(options, state.name), waitingOn: null, from: lowest.from, to: position },
  ];
  for (let level = lowest; level.parent && stack.length < MOST_LEVELS; level = level.parent) {
    const { from, id } = level.arc!;
    stack.unshift({
      state: shownName(options, from.name),
      waitingOn: id,
      from: level.parent.from,
      to: level.from,
    });
  }
  return stack;
}

function withWords<Part extends Stretch>({ lattice }: Sentence, at: Checkpoint, part: Part): Part {
  if (!lattice) return part;
  const taken = wordsTakenAt(lattice, at).filter((position) => position >= part.from && position < part.to);
  return { ...part, typed: taken.map((position) => lattice.places[position]!.typed) };
}

const lengthOf = ({ from, to, typed }: Stretch) => typed?.length ?? to - from;

/** The pieces that lie within no other. */
function outermostPieces({ pieces, wholeStart }: FailureScan): Piece[] {
  const outermost: Piece[] = [];
  for (const piece of [...pieces.values()].toSorted((a, b) => a.level.from - b.level.from))
    if (piece.to > (outermost.at(-1)?.to ?? 0)) outermost.push(piece);
  if (wholeStart) outermost.unshift(wholeStart);
  return outermost;
}

const describePiece = (grammar: Grammar, { step, arc, level, value }: Piece, words: Stretch): PieceView => ({
  step,
  arc: arc.id,
  network: shownName(grammar.options, level.entry.name),
  ...words,
  value: value === undefined ? null : printLong(grammar, value),
});
