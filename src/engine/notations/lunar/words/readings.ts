// A word may be read as its substitutes, as the compounds that it begins, or as itself. That is chosen on reaching
// it, so the sentence is a lattice. A position is one reading of a word, together with what is left to read after it.
import { tooManyReadings } from '../../../diagnostics/search.ts';
import { slot } from '../../../grammar/graph.ts';
import { latticeOf, type Place, type Slot, type Unread } from '../../../grammar/lattice.ts';
import type { Lexicon, Word } from '../../../grammar/lexicon.ts';
import type { Sentence } from '../../../grammar/sentence.ts';
import { LIMITS } from '../../../limits.ts';

/** A node of the tree of compounds: the word that comes next, and what the words so far make, if anything. */
export interface Compound {
  readonly key: string;
  readonly result: string | null;
  readonly longer: readonly Compound[];
}

/** How else a word may be read. Words are given by their keys. */
export interface OtherReadings {
  readonly substitutes: readonly (readonly string[])[];
  readonly compounds: readonly Compound[];
  readonly isSkipped: boolean;
}

/** A word that was typed, or that the dictionary put in. */
interface Token {
  readonly word: Word;
  /** The position of the typed word that it is, or that it comes from. */
  readonly source: number;
  /** The token that it replaces. */
  readonly parent: Token | null;
  /** What replaces it, by a name that tells the ways apart. */
  readonly replacements: Map<string, Token[]>;
}

/** What is left to read. Past a typed word it may branch, at braces, and `rest` is then the first way. */
interface Input extends Unread {
  readonly token: Token;
  readonly rest: Input | null;
  readonly ways: readonly (Input | null)[];
}

interface Node {
  readonly token: Token;
  readonly rest: Input | null;
  /** How many words of the same source come before it. */
  readonly depth: number;
  next: readonly Node[];
}

/** The end of the sentence is null. */
type Reading = readonly [token: Token, rest: Input | null] | null;

const WORK_FOR_A_WORD = 20;
const SEES_NOTHING = { nextWord: false, count: false, wholeSentence: false };

function isInside(token: Token | null, key: string | undefined): boolean {
  for (let at = token; at; at = at.parent) if (at.word.key === key) return true;
  return false;
}

class Expansion {
  readonly tokens: Token[] = [];
  /** Those that are no strangers, though they may have no senses. */
  readonly understood = new Set<Token>();
  private readonly readings = new Map<Input | null, Reading[]>();
  private work = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly othersOf: (key: string) => OtherReadings | undefined,
  ) {}

  token(word: Word, source: number, parent: Token | null): Token {
    const token = { word, source, parent, replacements: new Map() };
    this.tokens.push(token);
    return token;
  }

  spend(work: number): void {
    if ((this.work += work) > LIMITS.latticeLinks) throw tooManyReadings();
  }

  /** In the order in which they are tried. */
  readingsOf(start: Input | null): Reading[] {
    return slot(this.readings, start, () => {
      const found: Reading[] = [];
      for (const agenda: (Input | Reading)[] = [start]; agenda.length > 0;) {
        const item = agenda.pop() as Input | Reading;
        this.spend(1);
        if (item !== null && 'token' in item)
          for (const each of this.expand(item).toReversed()) agenda.push(each);
        else found.push(item);
      }
      return found;
    });
  }

  /** An input among the results is to be expanded in its turn. */
  private expand({ token, ways }: Input): (Input | Reading)[] {
    const others = this.othersOf(token.word.key);
    const itself = ways.map((rest): Reading => [token, rest]);
    if (!others) return itself;
    const substitutes = isInside(token.parent, token.word.key)
      ? []
      : others.substitutes.filter(([first]) => !isInside(token, first));
    this.spend(substitutes.flat().length);
    const substituted = substitutes.flatMap((keys) =>
      this.replace(token, `is ${keys.join(' ')}`, keys).reduceRight<readonly (Input | null)[]>(
        (after, each) => [{ word: each.word, token: each, rest: after[0] ?? null, ways: after }],
        ways,
      ),
    );
    const joined = this.compounds(token, others.compounds, ways);
    if (others.isSkipped) this.replace(token, 'is ', []);
    return [...substituted, ...joined, ...(others.isSkipped ? ways : itself)];
  }

  /** The longest first. The later words of one are matched as they stand, and what it makes is not expanded. */
  private compounds(token: Token, tree: readonly Compound[], ways: Input['ways']): Reading[] {
    const found: Reading[][] = [];
    let open = [{ tree, ways, parts: [] as Token[] }];
    while (open.length > 0) {
      const readings: Reading[] = [];
      open = open.flatMap((each) =>
        each.ways.flatMap((next) => {
          const node = next && each.tree.find(({ key }) => key === next.word.key);
          if (!node) return [];
          const parts = [...each.parts, next.token];
          this.spend(parts.length + next.ways.length);
          if (node.result !== null) {
            const [whole] = this.replace(token, `begins ${node.result}`, [node.result]);
            for (const part of parts) this.understood.add(part);
            for (const rest of next.ways) readings.push([whole!, rest]);
          }
          return { tree: node.longer, ways: next.ways, parts };
        }),
      );
      found.unshift(readings);
    }
    return found.flat();
  }

  private replace(token: Token, name: string, keys: readonly string[]): Token[] {
    this.understood.add(token);
    return slot(token.replacements, name, () =>
      keys.map((key) => {
        this.spend(WORK_FOR_A_WORD);
        return this.token(this.lexicon.word(key), token.source, token);
      }),
    );
  }
}

/** By source, then along it. What was typed comes last, so that a failure names that. */
const inOrder = (a: Node, b: Node): number =>
  a.token.source - b.token.source || a.depth - b.depth || Number(!a.token.parent) - Number(!b.token.parent);

/** Every position, in order, and those with which a reading may begin. `end` is not among the first. */
function nodesOf(expansion: Expansion, starts: readonly (Input | null)[], end: Node) {
  const known = new Map<Token, Map<Input | null, Node[]>>();
  const nodes: Node[] = [];
  const nodeFor = (token: Token, rest: Input | null, depth: number): Node => {
    const byRest = slot(known, token, () => new Map<Input | null, Node[]>());
    const byDepth = slot(byRest, rest, () => []);
    if (!byDepth[depth]) nodes.push((byDepth[depth] = { token, rest, depth, next: [] }));
    return byDepth[depth];
  };
  const nodesAt = (input: Input | null, before?: Node): Node[] => {
    const readings = expansion.readingsOf(input);
    expansion.spend(readings.length);
    return readings.map((reading) =>
      reading ? nodeFor(...reading, reading[0].source === before?.token.source ? before.depth + 1 : 0) : end,
    );
  };
  const first = new Set(starts.flatMap((input) => nodesAt(input)));
  for (const node of nodes) node.next = [...new Set(nodesAt(node.rest, node))];
  // A word that is always skipped is on no path, but it has to be shown.
  for (const token of expansion.tokens) if (!known.has(token)) nodeFor(token, null, -1).next = [end];
  return { first: [...first], nodes: nodes.toSorted(inOrder) };
}

/** The runs of words that stand for a token, each after those that stand for its own words. */
function replacing(token: Token): Token[][] {
  const runs: Token[][] = [];
  for (const agenda = [...token.replacements.values()]; agenda.length > 0;) {
    const run = agenda.pop()!;
    runs.push(run);
    for (const each of run) for (const inner of each.replacements.values()) agenda.push(inner);
  }
  return runs.toReversed();
}

/** Null if the dictionary has no other reading for any of these words. */
export function withOtherReadings(
  lexicon: Lexicon,
  typedSlots: readonly Slot[],
  othersOf: (key: string) => OtherReadings | undefined,
): Sentence | null {
  const hasBraces = typedSlots.some(({ length }) => length > 1);
  const { words: typedWords, lattice: typed } = latticeOf(typedSlots, SEES_NOTHING);
  const expansion = new Expansion(lexicon, othersOf);
  const inputs: Input[] = [];
  const inputsAt = (positions: readonly number[]) => positions.map((at) => inputs[at] ?? null);
  for (const [at, word] of [...typedWords.entries()].toReversed()) {
    const ways = inputsAt(typed.next[at]!);
    inputs[at] = { word, token: expansion.token(word, at, null), rest: ways[0] ?? null, ways };
  }
  const end = {} as Node;
  const { first, nodes } = nodesOf(expansion, inputsAt(typed.first), end);
  if (expansion.understood.size === 0 && !hasBraces) return null;

  const shown = new Map(
    expansion.tokens.map((token) => {
      const { word } = token;
      return [token, !word.known && expansion.understood.has(token) ? { ...word, known: true } : word];
    }),
  );
  // A compound stands in the slot of its first word, and passes over the others.
  const stacks = typedSlots.map((alternatives) => alternatives.map((): Token[] => []));
  for (const [at, place] of typed.places.entries())
    stacks[place.slot]![place.alternative]!.push(inputs[at]!.token);
  const places = new Map<Token, Place>();
  let count = 0;
  const slots = stacks.map((own, at) => {
    const runs = [...own.flat().flatMap(replacing), ...own];
    const supplied = runs.length - own.length;
    for (const [alternative, run] of runs.entries())
      for (const token of run) places.set(token, { slot: at, alternative, typed: count++, supplied });
    return runs.map((run) => run.map((token) => shown.get(token)!));
  });
  const positionOf = new Map([...nodes, end].map((node, position) => [node, position]));
  const positions = (some: readonly Node[]) => some.map((node) => positionOf.get(node)!);
  const written = {
    words: inputs.map(({ token }) => shown.get(token)!),
    positions: [...nodes.map(({ token }) => token.source), inputs.length],
  };
  return {
    words: nodes.map(({ token }) => shown.get(token)!),
    lattice: {
      slots,
      first: positions(first),
      next: nodes.map(({ next }) => positions(next)),
      places: nodes.map(({ token }) => places.get(token)!),
      wordsBefore: [],
      wholeReading: [],
      unread: nodes.map(({ rest }) => rest),
    },
    ...(!hasBraces && { written }),
  };
}
