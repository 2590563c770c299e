// Writes rules as a grammar in Woods's notation, laid out as the formatter would.
//
// The choices of a nonterminal make a trie, whose nodes are states and whose leaves are all one state, NAME/end. The
// register `parts` gathers the children of the tree. For direct left recursion, A -> A x, the arcs that would follow
// the first A leave from A/end instead, and wrap what was found so far as that first A. Each tree still has one path.
import { Fault } from '../../diagnostics/diagnostic.ts';
import { conversionTooLarge } from '../../diagnostics/rules.ts';
import { slot } from '../../grammar/graph.ts';
import { LONGEST_FORM } from '../../language/format.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../text/span.ts';
import { ConversionWriter } from '../import.ts';
import type { Choice, Nonterminal, Rules, RuleSymbol } from './rules.ts';
import { NamePool, plainName, quotedSymbol, Spellings, stringOf, writtenWord } from './spellings.ts';

/** With fewer single words than this among its other choices, a nonterminal has an arc for each. */
const FEWEST_LISTED = 4;
/** A state is named after the symbol that leads to it, or is numbered if that is longer than this. */
const LONGEST_SUFFIX = 16;
const MOST_RULES_SHOWN = 12;

/** How an arc takes a symbol. Each symbol has one of these, however often it is written. */
interface Taking {
  readonly head: string;
  /** What it adds to the tree. */
  readonly child: string;
  /** For the name of the state after it. Null if that is numbered. */
  readonly suffix: string | null;
}

interface Prefix {
  /** Where its last symbol stands. */
  readonly origin: number;
  /** Null until it has any. */
  next: Map<Taking, Prefix> | null;
  isWhole: boolean;
}

interface ArcText {
  readonly head: string;
  readonly rest: readonly string[];
  readonly origin: number;
}

const shownChoice = (choice: Choice) =>
  choice.map(({ isWord, text }) => (isWord ? stringOf(text) : text)).join(' ') || 'ε';

/** Throws a `Fault` if the network is past its limit. */
export function writeNetworks(rules: Rules, original: string): ConversionWriter {
  return new NetworkWriter(rules).writeAll(original);
}

class NetworkWriter {
  private readonly out = new ConversionWriter();
  private readonly spellings: Spellings;
  /** The choices of each nonterminal that go into the dictionary. */
  private readonly listed = new Map<string, Set<Choice>>();
  private readonly takings = { words: new Map<string, Taking>(), names: new Map<string, Taking>() };
  private arcs = 0;
  /** Each will be an arc. They are counted too, so as to refuse a trie before it is whole. */
  private prefixes = 0;

  constructor(private readonly rules: Rules) {
    this.spellings = new Spellings(rules);
    for (const { name, choices } of rules.nonterminals.values()) {
      const words = choices.filter(
        ({ 0: first, 1: second }) => first?.isWord && !second && this.spellings.keepsSpelling(first.text),
      );
      if (words.length >= FEWEST_LISTED || (words.length > 0 && words.length === choices.length))
        this.listed.set(name, new Set(words));
    }
  }

  writeAll(original: string): ConversionWriter {
    const { out, rules } = this;
    const start = rules.nonterminals.get(rules.start)!;
    out.write(`(notation woods)\n(start ${this.spellings.idOf(start.name)}/)\n`, start.span.start);
    for (const each of new Set([start, ...rules.nonterminals.values()]))
      if (this.hasNetwork(each.name)) this.writeNetwork(each);
    this.writeDictionary();
    if (rules.examples.length > 0) out.write('\n');
    for (const { start: from, end } of rules.examples)
      for (const { 0: line, index } of original.slice(from, end).matchAll(/[^\r\n]+/g))
        out.write(`${line}\n`, from + index);
    return out;
  }

  /** Any other name is a category, also one that no rule defines. */
  private hasNetwork(name: string): boolean {
    const choices = this.rules.nonterminals.get(name)?.choices;
    return name === this.rules.start || (!!choices && this.listed.get(name)?.size !== choices.length);
  }

  private trieOf({ name, choices, span }: Nonterminal): Prefix {
    const root: Prefix = { origin: span.start, next: null, isWhole: false };
    const listed = this.listed.get(name);
    const extended = (prefix: Prefix, symbol: RuleSymbol): Prefix => {
      const taking = this.taking(symbol);
      let next = (prefix.next ??= new Map()).get(taking);
      if (next) return next;
      this.prefixes++;
      this.checkSize(span);
      prefix.next.set(taking, (next = { origin: symbol.start, next: null, isWhole: false }));
      return next;
    };
    for (const choice of choices) if (!listed?.has(choice)) choice.reduce(extended, root).isWhole = true;
    return root;
  }

  private checkSize(span: Span): void {
    if (
      Math.max(this.arcs, this.prefixes) > LIMITS.convertedArcs ||
      this.out.size > LIMITS.convertedCharacters
    )
      throw new Fault('limit', conversionTooLarge(span));
  }

  private writeNetwork(nonterminal: Nonterminal): void {
    const { name, span } = nonterminal;
    const id = this.spellings.idOf(name);
    const end = `${id}/end`;
    const tree = `(CONS ${quotedSymbol(name)} parts)`;
    const root = this.trieOf(nonterminal);
    const own = this.takings.names.get(name);
    const loop = own && root.next?.get(own);
    if (own) root.next?.delete(own);

    const suffixes = new NamePool(['end']);
    let numbered = 0;
    let reachesEnd = loop !== undefined;
    const waiting = [{ state: `${id}/`, prefix: root }];
    const stateAfter = (prefix: Prefix, { suffix }: Taking): string => {
      if (!prefix.next) {
        reachesEnd = true;
        return end;
      }
      const state = `${id}/${suffixes.take(suffix ?? String(++numbered))}`;
      waiting.push({ state, prefix });
      return state;
    };
    const arcsFrom = (prefix: Prefix): ArcText[] => {
      const arcs: ArcText[] = [];
      prefix.next?.forEach((next, taking) => {
        const { head, child } = taking;
        const action = prefix === loop ? `(SETR parts (LIST ${tree} ${child}))` : `(ADDR parts ${child})`;
        arcs.push({ head, rest: [action, `(TO ${stateAfter(next, taking)})`], origin: next.origin });
      });
      return arcs;
    };
    const pop = { head: `POP ${tree} T`, rest: [], origin: span.start };
    const writeWaiting = () => {
      for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
        const { state, prefix } = entry;
        const before = waiting.length;
        const arcs = arcsFrom(prefix);
        // So that the states of one rule stand together, in the order of the rules.
        if (waiting.length > before + 1)
          for (const later of waiting.splice(before).toReversed()) waiting.push(later);
        if (prefix === root && this.listed.has(name)) {
          reachesEnd = true;
          arcs.push({ head: `CAT ${id} T`, rest: ['(ADDR parts *)', `(TO ${end})`], origin: span.start });
        }
        if (prefix.isWhole) arcs.push(loop ? { ...pop, head: `JUMP ${end} T` } : pop);
        // With only the empty choice, nothing sets the register.
        const isOnlyEmpty = prefix === root && !loop && prefix.isWhole && arcs.length === 1;
        if (isOnlyEmpty) arcs[0] = { ...pop, head: `POP (LIST ${quotedSymbol(name)}) T` };
        this.writeState(state, prefix.origin, arcs);
        this.checkSize(span);
      }
    };

    this.writeHeading(nonterminal);
    writeWaiting();
    if (reachesEnd) this.writeState(end, span.start, [...(loop ? arcsFrom(loop) : []), pop]);
    waiting.reverse();
    writeWaiting();
    this.checkSize(span);
  }

  private taking(symbol: RuleSymbol): Taking {
    const { isWord, text } = symbol;
    const known = isWord ? this.takings.words : this.takings.names;
    let taking = known.get(text);
    if (taking) return taking;
    const { head, child } = this.arcFor(symbol);
    const isShown = text.length <= LONGEST_SUFFIX && /\p{L}/u.test(text);
    known.set(text, (taking = { head, child, suffix: isShown ? plainName(text) : null }));
    return taking;
  }

  private arcFor({ isWord, text }: RuleSymbol): Pick<Taking, 'head' | 'child'> {
    const { spellings } = this;
    if (isWord) {
      const test = spellings.needsCase(text) ? `(EQUAL (PRINC-TO-STRING *word) ${stringOf(text)})` : 'T';
      const child = spellings.keepsSpelling(text) ? '*' : quotedSymbol(text);
      return { head: `WRD ${writtenWord(text)} ${test}`, child };
    }
    const id = spellings.idOf(text);
    if (this.hasNetwork(text)) return { head: `PUSH ${id}/ T`, child: '*' };
    return { head: `CAT ${id} T`, child: `(LIST ${quotedSymbol(text)} *)` };
  }

  private writeHeading({ name, choices, span }: Nonterminal): void {
    const lines = (choices.length <= MOST_RULES_SHOWN ? choices : []).map(
      (choice) => `${name} -> ${shownChoice(choice)}`,
    );
    const fits = lines.every((line) => line.length <= LONGEST_FORM);
    this.out.write('\n', span.start);
    for (const line of fits && lines.length > 0 ? lines : [name]) this.out.write(`;; ${line}\n`);
  }

  private writeState(name: string, origin: number, arcs: readonly ArcText[]): void {
    const { out } = this;
    this.arcs += arcs.length;
    out.write(`(${name}`, origin);
    for (const { head, rest, origin: at } of arcs) {
      const length = rest.reduce((sum, part) => sum + 1 + part.length, head.length + 2);
      const gap = length <= LONGEST_FORM ? ' ' : '\n    ';
      out.write('\n  ').write(`(${rest.reduce((line, part) => line + gap + part, head)})`, at);
    }
    out.write(')\n');
  }

  private writeDictionary(): void {
    const entries = new Map<string, { span: Span; categories: Set<string> }>();
    for (const [name, choices] of this.listed)
      for (const [word] of choices)
        slot(entries, word!.text, () => ({ span: word!, categories: new Set<string>() })).categories.add(
          this.spellings.idOf(name),
        );
    if (entries.size > 0) this.out.write('\n;; The dictionary\n');
    for (const [word, { span, categories }] of entries) {
      this.out.write(`(${writtenWord(word)} (cat ${[...categories].join(' ')}))\n`, span.start);
      this.checkSize(span);
    }
  }
}
