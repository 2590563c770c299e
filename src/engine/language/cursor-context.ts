import type { Grammar } from '../grammar/grammar.ts';
import { keyOfToken, type Token } from '../lisp/reading/token.ts';
import { Tokenizer } from '../lisp/reading/tokenizer.ts';
import { notationOf } from '../notations/registry.ts';
import { slotTable, type Slot, type SlotTable } from '../notations/terms.ts';
import type { Span } from '../text/span.ts';

export interface CursorContext {
  /** At the head of a list, the slot of that list. */
  readonly slot: Slot;
  readonly isHead: boolean;
  /** The word being typed, which may be empty. */
  readonly word: Span;
}

interface OpenList {
  readonly slot: Slot;
  /** The key of each item so far; undefined for one that is no symbol. */
  readonly keys: (string | undefined)[];
}

const TOP = slotTable(
  ['DEFNODE', 'data', 'arc'],
  ['DEFUN', 'data', 'data', 'lisp'],
  ['WITH-PARSES', 'state', 'word', 'data'],
  ['DEFVAR DEFPARAMETER DEFCONSTANT', 'data', 'lisp'],
  ['CONJUNCTIONS', 'word'],
  ['EXAMPLE NOTATION MORPHOLOGY GRAMMAR LEXICON', 'data'],
);
const CALLS = slotTable(
  ['SETR PUSHR SENDR LIFTR ADDL ADDR GETR NULLR', 'register', 'lisp'],
  ['SETRQ SENDRQ', 'register', 'data'],
  ['TO TO* JUMP HOP', 'state', 'data'],
  ['SCOPE', 'state', 'lisp'],
  ['GETF GETM', 'feature', 'lisp'],
  ['CAT', 'category'],
  ['WRD', 'word'],
  ['BUILDQ LAMBDA', 'data', 'lisp'],
  ['QUOTE', 'data'],
);

/** Lists in these slots hold more of the same. */
const NAME_SLOTS = new Set<Slot>(['state', 'register', 'category', 'feature', 'word', 'data']);

function nextSlot(grammar: Grammar, list: OpenList | undefined, opensList = false): Slot {
  if (!list) return 'top';
  const { slot, keys } = list;
  const head = keys[0] ?? '';
  const from = (table: SlotTable) => table.get(head)?.slice(0, keys.length).at(-1);
  if (slot === 'option' || slot === 'strategy') return 'data';
  if (head === 'CTGY') return 'category';
  if (slot === 'clause') return keys.length === 0 ? 'lisp' : 'arc';
  if (NAME_SLOTS.has(slot) || keys.length === 0) return slot;
  if (slot === 'arc') return from(notationOf(grammar).completion.arcSlots) ?? 'arc';
  if (slot !== 'top') return from(CALLS) ?? 'lisp';
  if (head === 'START' && keys.length === 1) return 'state';
  // With a list in it, it is a state or a word of that name.
  if (head === 'CASCADE' && !keys.includes(undefined) && !opensList) return 'state';
  if (head === 'EXAMPLE' && keys.at(-1) === ':START') return 'state';
  if (head === 'EXAMPLE' && keys.at(-1) === ':STRATEGY') return 'strategy';
  if (head === 'EXAMPLE' && keys.length > 1 && !keys.at(-1)?.startsWith(':')) return 'option';
  // A state, unless it is a wrapper of states.
  return from(TOP) ?? (/^$|^(DEFINE\*|DEFGRAMMAR|DEFINEG-GRAMMAR|SETQ|\^\^)$/.test(head) ? 'top' : 'arc');
}

function afterPrefix(slot: Slot, prefix: Token['kind'] | undefined): Slot {
  if (prefix === 'comma' || prefix?.startsWith('UNQUOTE')) return 'lisp';
  const quotes = prefix === 'QUOTE' || prefix === 'QUASIQUOTE';
  return quotes && (slot === 'lisp' || slot === 'action') ? 'data' : slot;
}

const WORD_CHARACTER = /[^\s()";'`,]/;

/** Where the top-level form around an offset begins, or else its line. What lies before may not be Lisp. */
export function topFormStart({ forms, text }: Grammar, offset: number): number {
  const form = forms.findLast(({ start }) => start < offset);
  return form && offset <= form.end
    ? form.start
    : Math.max(form?.end ?? 0, text.lastIndexOf('\n', offset - 1) + 1);
}

/** Only the text before the cursor decides, so a half-typed form is no obstacle. */
export function cursorContextAt(grammar: Grammar, offset: number): CursorContext {
  const { text } = grammar;
  let [start, end] = [offset, offset];
  while (WORD_CHARACTER.test(text.charAt(start - 1))) start--;
  while (WORD_CHARACTER.test(text.charAt(end))) end++;
  const word = { start, end };

  // A stand-in for the word is a token of its own, unless it is in a comment or a string.
  const from = notationOf(grammar).ownText ? topFormStart(grammar, start) : 0;
  const { tokens } = new Tokenizer(`${text.slice(from, start)}x`);
  const isEntry = from < start && text[from] === '[' && notationOf(grammar).ownText;
  if (isEntry || tokens.pop()?.start !== start - from) return { slot: 'data', isHead: false, word };

  const lists: OpenList[] = [];
  let prefix: Token['kind'] | undefined;
  for (const token of tokens) {
    if (token.kind === 'open') {
      if (!grammar.balanced && text[from + token.start - 1] === '\n') lists.length = 0;
      const slot = afterPrefix(nextSlot(grammar, lists.at(-1), true), prefix);
      lists.at(-1)?.keys.push(undefined);
      lists.push({ slot, keys: [] });
    } else if (token.kind === 'close') lists.pop();
    else if (token.kind === 'atom') lists.at(-1)?.keys.push(keyOfToken(token));
    prefix = token.kind;
  }
  const list = lists.at(-1);
  const isHead = list?.keys.length === 0 || prefix === 'FUNCTION';
  return { slot: afterPrefix(nextSlot(grammar, list), prefix), isHead, word };
}
