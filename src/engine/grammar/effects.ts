import { changesTable, hasFact, type Fact, type FactKind } from '../lisp/facts.ts';
import { keyOf } from '../lisp/values.ts';

/** What the Lisp of a whole grammar can do, as far as a search must allow for it. */
export interface Effects {
  /** It changes a table, or assigns a global that it also reads. One that is never read, as `*parse-trees*` is not, changes nothing. */
  readonly setsGlobals: boolean;
  readonly changesTables: boolean;
  /** Something outside the configuration lasts from arc to arc: a global, or a variable of a closure. */
  readonly keepsState: boolean;
  /** It prints or keeps state, so that it matters how often an arc runs. */
  readonly countsRuns: boolean;
  readonly setsStar: boolean;
  /** It can see the old values of registers, and the order in which they were set. */
  readonly readsHistory: boolean;
  /** What it can see of a sentence beyond the current word. `count` is of the words before that. */
  readonly sees: { readonly nextWord: boolean; readonly count: boolean; readonly wholeSentence: boolean };
  /** Why, apart from globals and `*`, none of its Lisp may be skipped or shared: a clause, or null. */
  readonly unsafeLisp: string | null;
}

/**
 * Where a strategy that skips and merges work can allow for each kind of fact. `anywhere`: it does not bear on
 * what is merged. `on-arcs`: the strategy follows it, and so must know which arc has it.
 */
const ALLOWED: Record<FactKind, 'anywhere' | 'on-arcs' | 'nowhere'> = {
  'reads-global': 'anywhere',
  'makes-table': 'anywhere',
  'reads-table': 'anywhere',
  'reads-property': 'anywhere',
  prints: 'anywhere',
  'calls-unknown': 'anywhere',
  'calls-computed': 'anywhere',
  'reads-input': 'anywhere',
  'looks-ahead': 'anywhere',
  category: 'anywhere',
  feature: 'anywhere',
  'sets-global': 'on-arcs',
  'sets-table': 'on-arcs',
  'sets-property': 'on-arcs',
  'sets-captured': 'on-arcs',
  reads: 'on-arcs',
  'reads-above': 'on-arcs',
  'reads-all': 'on-arcs',
  sets: 'on-arcs',
  sends: 'on-arcs',
  lifts: 'on-arcs',
  holds: 'on-arcs',
  aborts: 'on-arcs',
  'reads-star': 'on-arcs',
  'reads-sense': 'on-arcs',
  'sets-star': 'nowhere',
  transmits: 'nowhere',
  unsafe: 'nowhere',
};

/** `written` are the facts of the arcs, and of all that they call by name. */
export function effectsOf(written: readonly Fact[], computedCallFacts: () => readonly Fact[]): Effects {
  const kinds = new Set<FactKind>();
  written.forEach(({ kind }) => kinds.add(kind));
  const setsStar = kinds.has('sets-star');
  const unsafe = [...kinds].some(isNowhere) ? written.find(({ kind }) => isNowhere(kind)) : undefined;
  const computed = kinds.has('calls-computed') ? computedCallFacts() : [];
  for (const { kind } of computed) kinds.add(kind);
  const changesTables = [...kinds].some(changesTable);
  const setsGlobals =
    changesTables || (kinds.has('sets-global') && setsWhatItReads(written.concat(computed)));
  const keepsState = setsGlobals || hasFact({ facts: computed }, 'sets-captured');
  const reads = (input: string) =>
    kinds.has('reads-input') &&
    [written, computed].some((facts) =>
      facts.some(({ kind, name }) => name === input && kind === 'reads-input'),
    );
  return {
    setsGlobals,
    changesTables,
    keepsState,
    countsRuns: keepsState || kinds.has('prints') || kinds.has('unsafe'),
    setsStar,
    readsHistory: kinds.has('reads-all'),
    sees: {
      nextWord: kinds.has('looks-ahead') || reads('LAST'),
      count: reads('POS'),
      wholeSentence: reads('*SENT*'),
    },
    unsafeLisp: unsafeLisp(unsafe, computed),
  };
}

const isNowhere = (kind: FactKind) => ALLOWED[kind] === 'nowhere';

function setsWhatItReads(facts: readonly Fact[]): boolean {
  const read = new Set(facts.filter(({ kind }) => kind === 'reads-global').map(({ name }) => keyOf(name)));
  return facts.some(({ kind, name }) => kind === 'sets-global' && read.has(keyOf(name)));
}

function unsafeLisp(unsafe: Fact | undefined, computed: readonly Fact[]): string | null {
  if (unsafe) return `uses ${unsafe.name || unsafe.kind}, whose value can depend on the dead ends before it`;
  const unseen = computed.find(({ kind }) => ALLOWED[kind] !== 'anywhere');
  if (!unseen) return null;
  return unseen.kind === 'sets-captured'
    ? `keeps a function that changes its variable "${unseen.name}" from call to call`
    : 'calls computed functions, which may use registers';
}
