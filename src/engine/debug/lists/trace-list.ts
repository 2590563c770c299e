import { typedWords } from '../../grammar/sentence.ts';
import { isCut } from '../../trace/step.ts';
import { triesArc } from '../../trace/step-view.ts';
import type { Trace } from '../../trace/trace.ts';
import { kindLabelsIn, shownKind, type ShownKind } from './kind-labels.ts';
import { RowIndex, type Sieve } from './row-index.ts';
import { FIRST_STEPS, stepRow, type RowPage, type RowRequest, type StepRow } from './step-row.ts';

/** A step is listed if it meets every part that is given. States and arcs are given by their ids. */
export interface TraceFilter {
  readonly kind?: ShownKind;
  readonly states?: readonly string[];
  readonly arc?: string;
  /** Counts the words as they are typed. */
  readonly position?: number;
  /** Each of its words must be part of the step's kind, state, arc or word. */
  readonly text?: string;
}

/** A term has a bit of an integer. */
const MOST_TERMS = 30;

function sieveOf({ grammar, sentence }: Trace, filter: TraceFilter): Sieve {
  const terms = [...new Set(filter.text?.toLowerCase().match(/\S+/g))].slice(0, MOST_TERMS);
  const termsIn = (text: string) =>
    terms.reduce((bits, term, i) => (text.toLowerCase().includes(term) ? bits | (1 << i) : bits), 0);
  const allTerms = (1 << terms.length) - 1;
  const states = [...grammar.states.values()];
  const wantedStates = filter.states && new Set(filter.states);
  const stateWanted = states.map(({ id }) => wantedStates?.has(id) ?? true);
  const inKind = new Map(
    Object.entries(kindLabelsIn(grammar.options.arcWords)).map(([kind, label]) => [kind, termsIn(label)]),
  );
  const inState = states.map(({ name }) => termsIn(name));
  const inArc = grammar.arcs.map(({ label }) => termsIn(label));
  const inWord = sentence.words.map(({ text }) => termsIn(text));
  const [places, end] = [sentence.lattice?.places, typedWords(sentence).length];
  const typedAt = (position: number) => (places ? (places[position]?.typed ?? end) : position);

  return {
    keeps(_, stepKind, before, walk) {
      const kind = shownKind(stepKind, isCut(walk.machine.refusal), walk.parsedAt === before);
      if (filter.kind !== undefined && kind !== filter.kind) return false;
      const { state, position } = stepKind === 'backtrack' ? walk.configuration : before;
      if (!stateWanted[state.index]) return false;
      if (filter.position !== undefined && typedAt(position) !== filter.position) return false;
      const arc = triesArc(stepKind) ? walk.arc : null;
      if (filter.arc !== undefined && arc?.id !== filter.arc) return false;
      if (allTerms === 0) return true;
      const found = inKind.get(kind)! | inState[state.index]! | (inWord[position] ?? 0);
      return (found | (arc ? inArc[arc.index]! : 0)) === allTerms;
    },
  };
}

/** The steps of a search that pass a filter. */
export class TraceList {
  readonly index: RowIndex;

  constructor(trace: Trace, filter: TraceFilter) {
    this.index = new RowIndex(trace, sieveOf(trace, filter));
  }

  *page({ from, count, step }: RowRequest): Generator<number | void, RowPage> {
    const { index } = this;
    yield* index.scanTo(FIRST_STEPS);
    const { total, complete } = index;
    const present = step < index.scanned ? { step, row: index.rowOf(step) } : null;
    const rows: StepRow[] = [];
    for (let row = from; row < Math.min(from + count, total); row++, yield)
      rows.push(stepRow(index.trace, index.stepOf(row)));
    return { from, rows, total, complete, present };
  }
}
