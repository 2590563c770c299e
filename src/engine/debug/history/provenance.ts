import { Fault } from '../../diagnostics/diagnostic.ts';
import { factsOf, type Arc, type PopArc } from '../../grammar/arc.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { hasFact } from '../../lisp/facts.ts';
import { Cons, eql, type Value } from '../../lisp/values.ts';
import type { Binding, Held } from '../../grammar/configuration.ts';
import { Machine } from '../../grammar/machine.ts';
import type { PathLink, StagePath } from '../../search/path.ts';
import { starAt } from '../../search/take-arc.ts';
import { valuesSince } from '../../trace/later-stages.ts';

/** An arc at one place on a path. A push's actions run at the link of the pop that answers it. */
export interface Maker {
  readonly arc: Arc;
  readonly link: PathLink;
}

/** Cells looked at, and Lisp steps run, for one parse. Past that, parts have no known maker. */
const MOST_WORK = 300_000;

/** Which arc made each cell of a parse. Values are immutable, so it is the first arc after which the cell exists. */
export class Provenance {
  private readonly makers = new Map<Cons, Maker>();
  private readonly pops = new Map<Cons, PathLink>();
  private readonly seen = new Set<Binding | Held>();
  /** By position: the arc that consumed the word. */
  private readonly takers: Maker[] = [];
  /** The positions of these links are not those of the sentence. */
  private readonly ofLaterStages = new Set<PathLink>();
  private readonly scratch: Machine;
  private work = 0;
  readonly last: Maker;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: Sentence,
    path: readonly PathLink[],
    parse: Value,
    later: readonly StagePath[] = [],
  ) {
    this.scratch = new Machine(grammar, sentence.words, MOST_WORK);
    this.scratch.lattice = sentence.lattice ?? null;
    grammar.program.startGlobals(this.scratch);
    for (const link of path) if (this.work < MOST_WORK) this.follow(link);
    let link = path.at(-1)!;
    for (const { input, links } of later) {
      // What no arc before it transmitted, the last pop did.
      for (let item = input; item; item = item.before) this.claim([item.value], { arc: link.taken, link });
      for (const each of links) this.ofLaterStages.add(each);
      for (const each of links) if (this.work < MOST_WORK) this.follow(each);
      link = links.at(-1)!;
    }
    this.last = { arc: link.taken, link };
    if (this.work < MOST_WORK) this.claim([parse], this.last);
    if (parse instanceof Cons) this.pops.set(parse, path.at(-1)!);
  }

  makerOf(cell: Cons): Maker | undefined {
    return this.makers.get(cell);
  }

  /** The pop that first returned this very list. */
  popOf(list: Cons): PathLink | undefined {
    return this.pops.get(list);
  }

  /** The arcs that consumed a word which `maker` may have written as `atom`: the likeliest ones, in order. */
  takersOf(atom: Value, { arc, link }: Maker): Maker[] {
    const { level } = arc.id === link.arc ? link.before : link.after!;
    const reads = registersOf(arc, 'reads');
    const isLater = this.ofLaterStages.has(link);
    const all = this.takers.slice(0, isLater ? undefined : link.to).filter((taker) => {
      const { value, root, senses } = this.sentence.words[taker.link.from]!;
      return eql(atom, value) || eql(atom, root) || senses.some((sense) => eql(atom, sense.root));
    });
    if (isLater) return all;
    const clues: ((taker: Maker) => boolean)[] = [
      (taker) => taker.link.from >= level.from,
      (taker) => taker.link.before.level === level,
      (taker) => taker.link === link || registersOf(taker.arc, 'sets').some((name) => reads.includes(name)),
    ];
    return clues.reduce((left, clue) => (left.some(clue) ? left.filter(clue) : left), all);
  }

  /** The positions of the words between two positions that this parse took. */
  wordsIn(from: number, to: number): number[] {
    const { words, lattice } = this.sentence;
    return words.slice(from, to).flatMap((_, i) => (!lattice || this.takers[from + i] ? [from + i] : []));
  }

  private follow(link: PathLink): void {
    const { before, after } = link;
    if (!after) return;
    const maker = { arc: link.taken, link };
    const isLater = this.ofLaterStages.has(link);
    if (link.to > link.from && !isLater) this.takers[link.from] = maker;
    const { registers, level, carry } = after;
    const transmitted = valuesSince(carry.transmitted, before.carry.transmitted);
    const values: Value[] = [carry.star ?? null, ...transmitted];
    for (const first of [
      registers,
      level.parentRegisters,
      level.parentLifted,
      carry.held,
      carry.sent,
      carry.lifted,
    ])
      for (let item = first; item && !this.seen.has(item); item = item.next) {
        this.seen.add(item);
        values.push(item.value);
      }
    const made = this.claim(values, maker);
    if (maker.arc.type !== 'pop' || made.length === 0) return;

    // The pop and the actions of its push ran as one. What the pop returns tells their work apart.
    const returned = this.valueOf(maker.arc, link);
    const popped = made.find((cell) => this.alike(cell, returned));
    if (!popped && (transmitted.length === 0 || hasFact({ facts: factsOf(maker.arc) }, 'transmits'))) return;
    if (popped && !isLater) this.pops.set(popped, link);
    for (const cell of made) this.makers.delete(cell);
    this.claim([popped ?? null], maker);
    this.claim(values, { arc: before.level.arc!, link });
  }

  /** Gives `maker` every cell of `values` that has none, and returns those. */
  private claim(values: readonly Value[], maker: Maker): Cons[] {
    const made: Cons[] = [];
    const queue = [...values];
    for (const cell of queue) {
      if (!(cell instanceof Cons) || this.makers.has(cell) || ++this.work > MOST_WORK) continue;
      this.makers.set(cell, maker);
      made.push(cell);
      queue.push(cell.car, cell.cdr);
    }
    return made;
  }

  /** A copy of what a pop returned, made on a machine of our own. */
  private valueOf(arc: PopArc, { before }: Maker['link']): Value {
    const { scratch } = this;
    try {
      scratch.load(before, starAt(scratch, before));
      arc.runActions?.(scratch, null);
      return arc.value!.code(scratch, null);
    } catch (error) {
      if (!(error instanceof Fault || error instanceof RangeError)) throw error;
      scratch.callDepth = 0;
      return null;
    }
  }

  private alike(one: Value, other: Value): boolean {
    const pairs: [Value, Value][] = [[one, other]];
    for (const [a, b] of pairs) {
      if (eql(a, b)) continue;
      if (!(a instanceof Cons && b instanceof Cons) || ++this.work > MOST_WORK) return false;
      pairs.push([a.car, b.car], [a.cdr, b.cdr]);
    }
    return true;
  }
}

const registersOf = (arc: Arc, kind: string) =>
  factsOf(arc).flatMap((fact) => (fact.kind === kind ? [fact.name.toUpperCase()] : []));
