import {
  cannotPop,
  emptyCycle,
  leftRecursion,
  noDictionary,
  registerNeverSet,
  unknownCategory,
  unknownFeature,
  unreachableState,
} from '../diagnostics/checks.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { MOST_GUESSES, nearest } from '../diagnostics/suggest.ts';
import { isSymbol, walk } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import type { Span } from '../text/span.ts';
import { takesWord, pushesComputed, targetOf, factsOfAll, type Arc, type Mention } from './arc.ts';
import { emptyCycles, statesThatPop } from './empty-paths.ts';
import type { Grammar, State } from './grammar.ts';
import { changesTable, hasFact, type Fact, type FactKind } from '../lisp/facts.ts';
import { reachable } from './graph.ts';

type Checked = Pick<
  Grammar,
  'states' | 'arcs' | 'start' | 'stages' | 'options' | 'lexicon' | 'examples' | 'forms'
>;

/** Warns of what loads, and is probably not what its writer meant. */
export function checkGrammar(grammar: Checked, facts: readonly Fact[], report: Report): void {
  checkReach(grammar, report);
  checkPops(grammar, report);
  checkRegisters(facts, report);
  checkDictionary(grammar, facts, report);
  checkCycles(grammar, report);
}

/** The uses of each name, by key. */
function usesOf(facts: readonly Fact[], ...kinds: FactKind[]): Map<string, { name: string; places: Span[] }> {
  const uses = new Map<string, { name: string; places: Span[] }>();
  const seen = new Set<number>();
  facts.forEach(({ kind, name, span }) => {
    if (!kinds.includes(kind) || seen.has(span.start)) return;
    seen.add(span.start);
    const key = keyOf(name);
    const use = uses.get(key);
    if (use) use.places.push(span);
    else uses.set(key, { name, places: [span] });
  });
  return uses;
}

function onwards({ arcs }: State): State[] {
  const next: State[] = [];
  const add = ({ state }: Mention) => next.push(state);
  for (const { mentions } of arcs) mentions.forEach(add);
  return next;
}

function checkReach(
  { states, arcs, start, stages, examples, options, forms }: Checked,
  report: Report,
): void {
  const named = [...examples.map((example) => example.start ?? ''), ...stages.map((stage) => stage.start.id)];
  if (arcs.some(pushesComputed)) {
    // A computed push may go to any state whose name is written somewhere besides its definition.
    for (const form of forms)
      walk(
        form,
        (inner) =>
          isSymbol(inner) &&
          states.get(inner.value.key)?.nameSpan.start !== inner.start &&
          named.push(inner.value.key),
      );
  }
  const seen = reachable(
    [...(start ? [start] : []), ...named.flatMap((name) => states.get(keyOf(name)) ?? [])],
    onwards,
  );
  const lost = [...states.values()].filter((state) => !seen.has(state) && !state.missing);
  const entered = new Set(lost.flatMap((state) => onwards(state).filter((next) => next !== state)));
  for (const root of [...lost.filter((state) => !entered.has(state)), ...lost]) {
    if (seen.has(root)) continue;
    const group = [
      ...reachable([root], (state) => onwards(state).filter((next) => !seen.has(next) && !next.missing)),
    ];
    for (const state of group) seen.add(state);
    report(
      unreachableState(
        options.stateNoun,
        root.name,
        group.map((state) => state.nameSpan),
      ),
    );
  }
}

function checkPops({ states, arcs, start, stages }: Checked, report: Report): void {
  const popping = statesThatPop([...states.values()], () => true);
  const stuck = [...new Set([start, ...stages.map((stage) => stage.start), ...arcs.map(targetOf)])].filter(
    (entry): entry is State => entry !== null && !popping.has(entry),
  );
  const broken = (arc: Arc) =>
    arc.type === 'unsupported' ||
    (arc.type !== 'pop' && !arc.to) ||
    arc.mentions.some(({ state }) => state.missing);
  // Where an error is already reported, it is the likelier cause.
  if (stuck.length === 0 || arcs.some(broken)) return;
  const hasNoPop = (entry: State) =>
    ![...reachable([entry], (state) => state.arcs.map((arc) => arc.to))].some((state) =>
      state.arcs.some((arc) => arc.type === 'pop'),
    );
  const causes = stuck.length > MOST_GUESSES ? [] : stuck.filter(hasNoPop);
  for (const entry of causes.length > 0 ? causes : stuck)
    if (!entry.missing) report(cannotPop(entry.name, entry.nameSpan));
}

function checkRegisters(facts: readonly Fact[], report: Report): void {
  // Nearly always each register that is read is also set, and then their places are not needed.
  const [setNames, readNames] = [new Set<string>(), new Set<string>()];
  facts.forEach(({ kind, name }) => {
    if (kind === 'sets' || kind === 'sends' || kind === 'lifts') setNames.add(name);
    else if (kind === 'reads' || kind === 'reads-above') readNames.add(name);
  });
  if ([...readNames].every((name) => setNames.has(name))) return;
  const set = usesOf(facts, 'sets', 'sends', 'lifts');
  const names = [...set.values()].map(({ name }) => name);
  const unset = [...usesOf(facts, 'reads', 'reads-above')].filter(([key]) => !set.has(key));
  for (const [i, [, { name, places }]] of unset.entries())
    report(registerNeverSet(name, places, i < MOST_GUESSES ? nearest(name, names) : undefined));
}

function checkDictionary({ arcs, lexicon, stages }: Checked, facts: readonly Fact[], report: Report): void {
  // A later stage is given lists, whose categories are in no dictionary.
  const later = new Set(stages.slice(1).flatMap((stage) => stage.arcs));
  const ofLater = new Set(factsOfAll([...later]));
  const onArcs: Fact[] = [];
  for (const arc of arcs)
    if (arc.type === 'cat' && arc.category && !later.has(arc))
      onArcs.push({ kind: 'category', name: arc.category.name, span: arc.form.items[1]! });
  const asked = later.size > 0 ? facts.filter((fact) => !ofLater.has(fact)) : facts;
  const wanted = [...usesOf(onArcs.concat(asked), 'category')];
  const given = lexicon.givenCategories();
  if (wanted.length === 0 || !given) return;
  if (given.size === 0)
    return report(
      noDictionary(
        wanted.map(([, { name }]) => name),
        wanted[0]![1].places[0]!,
      ),
    );
  const missing = wanted.filter(([key]) => !given.has(key));
  for (const [i, [, { name, places }]] of missing.entries()) {
    report(unknownCategory(name, places, i < MOST_GUESSES ? nearest(name, given.values()) : undefined));
  }

  // A feature that no word has yet is normal in a growing dictionary, so only a near miss is worth a warning.
  const features = lexicon.givenFeatures();
  for (const [key, { name, places }] of [...usesOf(facts, 'feature')].slice(0, MOST_GUESSES)) {
    const guess = !features.has(key) && name.length > 3 && nearest(name, features.values());
    if (guess) report(unknownFeature(name, places, guess));
  }
}

function checkCycles({ states, stages }: Checked, report: Report): void {
  const all = [...states.values()];
  const marked = all.filter((state) => state.mayCycle || state.mayLeftRecurse);
  if (marked.length === 0) return;
  const takesNothing = (arc: Arc) => arc.type !== 'virtual' && arc.type !== 'unsupported' && !takesWord(arc);

  // A test of something that the cycle itself changes is taken to end it, and so is the next stage.
  const ending = new Set<Arc>();
  const suspects = emptyCycles(all, takesNothing, marked);
  for (const group of [...suspects.level, ...suspects.left]) {
    const members = new Set<State | null>(group);
    const inside = group
      .flatMap((state) => state.arcs)
      .filter((arc) => takesNothing(arc) && (members.has(arc.to) || members.has(targetOf(arc))));
    const facts = factsOfAll(inside);
    const changed = usesOf(facts, 'sets', 'sends', 'sets-global');
    const fillsTable = facts.some(({ kind }) => changesTable(kind));
    for (const arc of inside) {
      const tests = [arc.guard, arc.test, ...arc.actions.filter((action) => hasFact(action, 'aborts'))];
      if (
        arc.actions.some((action) => hasFact(action, 'transmits')) ||
        tests.some((test) =>
          test?.facts.some(
            (fact) =>
              (fact.kind.startsWith('reads') && changed.has(keyOf(fact.name))) ||
              (fillsTable && /table|property/.test(fact.kind)),
          ),
        )
      )
        ending.add(arc);
    }
  }
  const usable = (arc: Arc) => takesNothing(arc) && !ending.has(arc);
  const { level, left } = ending.size > 0 ? emptyCycles(all, usable, marked) : suspects;

  const warn = (groups: State[][], closes: (arc: Arc) => State | null, warning: typeof emptyCycle) => {
    for (const group of groups) {
      const members = new Set<State | null>(group);
      const inOrder = group.toSorted((a, b) => b.index - a.index).flatMap((state) => state.arcs);
      const closing = inOrder.find((arc) => usable(arc) && members.has(closes(arc)))!;
      const steps = (state: State) =>
        state.arcs
          .filter(usable)
          .flatMap((arc) => [arc.to, targetOf(arc)])
          .filter((next) => members.has(next));
      const way = shortestWay(closes(closing)!, closing.from, steps);
      report(
        warning(
          [...way, way[0]!].map((state) => state.name),
          closing.form,
        ),
      );
    }
  };
  warn(level, (arc) => arc.to, emptyCycle);
  warn(left, targetOf, (route, span) => leftRecursion(route, span, stages.length > 0));
}

function shortestWay(from: State, to: State, steps: (state: State) => (State | null)[]): State[] {
  const cameFrom = new Map<State, State | null>([[from, null]]);
  for (const state of cameFrom.keys())
    for (const next of steps(state)) if (next && !cameFrom.has(next)) cameFrom.set(next, state);
  const way: State[] = [];
  for (let state: State | null | undefined = to; state; state = cameFrom.get(state)) way.push(state);
  return way.toReversed();
}
