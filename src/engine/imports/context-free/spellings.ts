// How the names and words of rules are spelt in Woods's notation, which ignores case and reserves some symbols.
import { slot } from '../../grammar/graph.ts';
import { escapeName } from '../../lisp/spelling.ts';
import { keyOf } from '../../lisp/values.ts';
import type { Rules } from './rules.ts';

const PLAIN_WORD = /^\p{L}[\p{L}\p{M}\d-]*$/u;
const RESERVED_WORD = /^(?:nil|defnode)$/i;
const NUMERAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;

/** Gives names that differ from each other in more than case. */
export class NamePool {
  private readonly uses = new Map<string, number>();

  constructor(reserved: readonly string[]) {
    for (const name of reserved) this.take(name);
  }

  take(wanted: string): string {
    const key = keyOf(wanted);
    let count = this.uses.get(key);
    if (count === undefined) {
      this.uses.set(key, 1);
      return wanted;
    }
    let name: string;
    do name = `${wanted}-${++count}`;
    while (this.uses.has(keyOf(name)));
    this.uses.set(keyOf(name), 1).set(key, count);
    return name;
  }
}

export const plainName = (text: string): string => text.replace(/[^\p{L}\p{M}\d_-]/gu, '_');

export const quotedSymbol = (text: string): string => `'${escapeName(text)}`;

export const stringOf = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** As an arc or an entry gives it. */
export const writtenWord = (word: string): string =>
  PLAIN_WORD.test(word) && !RESERVED_WORD.test(word) ? word : stringOf(word);

export class Spellings {
  private readonly pool = new NamePool(['NIL', 'T']);
  private readonly ids = new Map<string, string>();
  private readonly byKey = new Map<string, Set<string>>();

  constructor({ nonterminals }: Rules) {
    for (const { name, choices } of nonterminals.values()) {
      this.idOf(name);
      for (const choice of choices)
        choice.forEach(
          ({ text, isWord }) => isWord && slot(this.byKey, keyOf(text), () => new Set()).add(text),
        );
    }
  }

  /** Of a nonterminal's category, and of its states before the "/". */
  idOf(name: string): string {
    return slot(this.ids, name, () => this.pool.take(plainName(name).replace(/^(?!\p{L})/u, 'X')));
  }

  /** Whether the rules have another word that differs from it only in case. */
  needsCase(word: string): boolean {
    // Lisp keeps no spelling of NIL.
    return keyOf(word) !== 'NIL' && this.byKey.get(keyOf(word))!.size > 1;
  }

  /** Whether `*` is this word as its rule spells it. It is not for `nil`, or for a numeral such as `007`. */
  keepsSpelling(word: string): boolean {
    const isRespelt = NUMERAL.test(word) ? String(Number(word)) !== word : keyOf(word) === 'NIL';
    return !isRespelt && !this.needsCase(word);
  }
}
