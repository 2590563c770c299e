// Takes single arcs again, with nothing forgiven, to tell which test fails them and how narrowly.
import { Fault } from '../diagnostics/diagnostic.ts';
import { matchesWord, type Arc } from '../grammar/arc.ts';
import { firstConfiguration, type Configuration } from '../grammar/configuration.ts';
import { sourceLine, type Grammar } from '../grammar/grammar.ts';
import { Machine } from '../grammar/machine.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { headKey, isList, type Syntax } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import type { PathLink } from '../search/path.ts';
import { ACCEPTED, takeArc, type Outcome } from '../search/take-arc.ts';
import { describeFailedTest, failedTestClause } from '../trace/failed-test.ts';
import { watchArc, type Culprit } from '../trace/watch-arc.ts';

export interface Clash {
  readonly culprit: Culprit;
  /** The test and the values that it read. */
  readonly clause: string;
  /** From 0 to 1: how much of an AND held before it failed. Any other test has a half if it read more than NIL. */
  readonly nearness: number;
}

/** The part of a test that failed, on its most hopeful branch. */
interface Part {
  readonly form: Syntax;
  readonly nearness: number;
}

const STEPS = 1_000_000;
const TEST_LENGTH = 90;

/** A test may rely on globals that dead ends had set, or on the part of an AND before it. */
function unlessFaulty<Result>(job: () => Result): Result | null {
  try {
    return job();
  } catch (error) {
    if (error instanceof Fault || error instanceof RangeError) return null;
    throw error;
  }
}

export class Replay {
  private readonly machine: Machine;

  constructor(
    private readonly grammar: Grammar,
    { words, lattice }: Sentence,
  ) {
    this.machine = new Machine(grammar, words, STEPS);
    this.machine.lattice = lattice ?? null;
    grammar.program.startGlobals(this.machine);
  }

  /** Null if the arc can be taken, or fails for some other reason than a test. */
  clashOn(from: Configuration, arc: Arc, choice: number): Clash | null {
    const { grammar, machine } = this;
    return unlessFaulty(() => {
      const reached = this.advanceTo(from, arc, choice);
      if (takeArc(machine, from, arc, reached) !== null) return null;
      const { culprit } = watchArc(machine, from, arc, reached);
      const { refusal, sense, words } = machine;
      const attempt = { culprit, refusal, sense, before: { configuration: from } };
      const view = describeFailedTest(grammar, { words }, attempt, TEST_LENGTH);
      if (!culprit || !view) return null;
      const part = this.failingPart(culprit);
      // The features that a word lacks say little beside those that it has.
      const telling = view.seen.filter(({ value }) => value.toUpperCase() !== 'NIL');
      const read = part && grammar.program.compile(part.form).facts.map(({ name }) => keyOf(name));
      const seen = view.seen.filter((item) =>
        item.word === null
          ? !read || item.name === '*' || read.includes(keyOf(item.name))
          : telling.includes(item) || !telling.some(({ word }) => word === item.word),
      );
      const source = part ? sourceLine(grammar.text, [part.form], TEST_LENGTH) : view.source;
      const clause = failedTestClause({ kind: view.kind === 'abort' ? 'abort' : 'test', source, seen });
      return { culprit, clause, nearness: part?.nearness ?? (telling.length > 0 ? 0.5 : 0) };
    });
  }

  /** The arcs that match what this one does, and so differ from it only by their tests. It is one of them. */
  twinsOf(arc: Arc): readonly Arc[] {
    return matchesWord(arc) ? arc.from.arcs.filter(({ label }) => label === arc.label) : [arc];
  }

  take(from: Configuration, arc: Arc, choice: number): Outcome {
    return unlessFaulty(() => takeArc(this.machine, from, arc, this.advanceTo(from, arc, choice)));
  }

  /** The test that keeps these words from taking the arcs of a parse of other words. */
  clashAlong(path: readonly PathLink[]): Clash | null {
    let at = firstConfiguration(path[0]!.before.state);
    for (const { taken, choice } of path) {
      const twins = this.twinsOf(taken);
      const alike = twins.filter((twin) => twin !== taken && twin.to === taken.to);
      const from = at;
      const next = [taken, ...alike].reduce<Outcome>(
        (outcome, arc) => outcome ?? this.take(from, arc, choice),
        null,
      );
      if (next === ACCEPTED) break;
      if (next === null) {
        const clashes = [taken, ...twins].flatMap((arc) => this.clashOn(from, arc, choice) ?? []);
        return clashes.toSorted((a, b) => b.nearness - a.nearness)[0] ?? null;
      }
      at = next;
    }
    return null;
  }

  /** The choice that a search would get to, since a guard may stop it at the first, and a word may have fewer senses. */
  private advanceTo(from: Configuration, arc: Arc, choice: number): number {
    let reached = 0;
    for (; reached < choice; reached++) {
      takeArc(this.machine, from, arc, reached);
      if (!this.machine.hasAnother) break;
    }
    return reached;
  }

  /** Null unless the test is an AND or an OR. The machine must be as the test left it. */
  private failingPart({ expression }: Culprit): Part | null {
    const [test] = expression.forms;
    const form = isList(test) && headKey(test) === 'VERIFY' ? test.items[1] : test;
    const isPlain = !expression.wanted || expression.wanted.join() === 'true';
    const hasParts = ['AND', 'OR'].includes(headKey(form) ?? '');
    return form && isPlain && hasParts ? this.nearestPart(form) : null;
  }

  private nearestPart(form: Syntax): Part {
    const parts = isList(form) ? form.items.slice(1) : [];
    const itself = { form, nearness: 0 };
    if (headKey(form) === 'OR') {
      const nearest = parts
        .map((part) => this.nearestPart(part))
        .toSorted((a, b) => b.nearness - a.nearness)[0];
      return nearest?.nearness ? nearest : itself;
    }
    const fails = (part: Syntax) =>
      unlessFaulty(() => this.grammar.program.compile(part).code(this.machine, null)) === null;
    const held = headKey(form) === 'AND' ? parts.findIndex(fails) : -1;
    if (held < 0) return itself;
    const part = this.nearestPart(parts[held]!);
    return { form: part.form, nearness: (held + part.nearness) / parts.length };
  }
}
