import type { Grammar } from '../grammar/grammar.ts';
import { LISP_CATALOGUE } from '../lisp/catalogue.ts';
import { escapeName } from '../lisp/spelling.ts';
import { keyOf } from '../lisp/values.ts';
import { notationOf } from '../notations/registry.ts';
import type { Role, Slot, Term } from '../notations/terms.ts';
import { STRATEGIES } from '../search/search.ts';
import { contains, type Span } from '../text/span.ts';
import { cursorContextAt, topFormStart, type CursorContext } from './cursor-context.ts';
import type { NameKind, Source } from './names.ts';
import { nounOf } from './rename.ts';
import { caseOf, EXAMPLE_OPTIONS, signatureOf, vocabularyOf } from './vocabulary.ts';
import { listingsOf } from './words.ts';

export interface Completion {
  readonly label: string;
  readonly kind: NameKind | 'word' | 'template';
  readonly detail: string;
  readonly help?: string;
  /** What is inserted in place of the label, with tab stops such as `${1:state}`. */
  readonly snippet?: string;
}

export interface Completions {
  /** The word at the cursor, which a completion replaces. */
  readonly span: Span;
  /** The most fitting first. */
  readonly items: readonly Completion[];
  /** There were too many, so these are only some that begin as the word does. Ask again as it changes. */
  readonly partial: boolean;
}

const MOST_ITEMS = 2000;

const ROLES = new Map<Slot, Role[]>([
  ['top', ['top']],
  ['arc', ['arc']],
  ['command', ['command']],
  ['action', ['end', 'lisp']],
  ['lisp', ['lisp']],
]);

export function completionsAt(source: Source, offset: number): Completions {
  const place = cursorContextAt(source.grammar, offset);
  const items = new Map<string, Completion>();
  for (const item of itemsFor(source, place))
    if (!items.has(keyOf(item.label))) items.set(keyOf(item.label), item);
  const span = place.word;
  if (items.size <= MOST_ITEMS) return { span, items: [...items.values()], partial: false };
  const typed = keyOf(source.grammar.text.slice(span.start, offset));
  const fitting = [...items].filter(([key]) => key.startsWith(typed)).slice(0, MOST_ITEMS);
  return { span, items: fitting.map(([, item]) => item), partial: true };
}

function itemsFor(source: Source, place: CursorContext): Completion[] {
  const { grammar } = source;
  const { lexicon } = grammar;
  const { slot, isHead, word } = place;
  const inCase = caseOf(grammar);
  const { ownText } = notationOf(grammar);
  const opening = ownText ? grammar.text.slice(topFormStart(grammar, word.start), word.start) : '';
  const named = (kind: Completion['kind'], names: Iterable<string>): Completion[] =>
    Array.from(names, (name) => ({
      label: ownText ? ownText.writeName(name, opening) : escapeName(name),
      kind,
      detail: kind === 'state' ? nounOf(grammar, { kind }) : kind,
    }));
  // The half-typed word is itself an occurrence, and no suggestion.
  const used = (kind: NameKind) =>
    named(
      kind,
      source.occurrences
        .filter((other) => other.kind === kind && !contains(other.span, word.start))
        .map(({ name }) => name),
    );

  if (slot === 'state' || slot === 'register') return used(slot);
  if (slot === 'category') return [...named(slot, lexicon.givenCategories()?.values() ?? []), ...used(slot)];
  if (slot === 'feature') return [...named(slot, lexicon.givenFeatures().values()), ...used(slot)];
  if (slot === 'strategy') return STRATEGIES.map((label) => ({ label, kind: 'variable', detail: slot }));
  if (slot === 'option')
    return Array.from(EXAMPLE_OPTIONS, ([key, help]) => ({
      label: key.toLowerCase(),
      kind: 'feature',
      detail: slot,
      help,
    }));
  if (slot === 'word')
    return named(
      slot,
      lexicon.spellings().filter((name) => listingsOf(grammar, name).length > 0),
    );

  const vocabulary = vocabularyOf(grammar);
  const isCode = slot === 'lisp' || slot === 'action';
  if (isCode && !isHead) {
    const variables = vocabulary
      .filter(({ role }) => role === 'variable')
      .map(({ key, help }): Completion => ({
        label: inCase(key),
        kind: 'variable',
        detail: 'variable',
        help,
      }));
    const constants = named('variable', [inCase('T')]);
    return [
      ...(notationOf(grammar).completion.bareRegisters ? used('register') : []),
      ...variables,
      ...constants,
      ...used('variable'),
    ];
  }
  const templates = (ROLES.get(slot) ?? []).flatMap((role) =>
    vocabulary.filter((term) => term.role === role).map((term) => template(grammar, term, place, inCase)),
  );
  if (!isCode) return templates;
  const builtIn = LISP_CATALOGUE.map(({ name, signature, help }): Completion => ({
    label: inCase(name),
    kind: 'function',
    detail: signature,
    help,
  }));
  return [...templates, ...used('function'), ...builtIn];
}

function template(
  grammar: Grammar,
  term: Term,
  { isHead, word }: CursorContext,
  inCase: (word: string) => string,
): Completion {
  const item = {
    label: inCase(term.key),
    kind: 'template',
    detail: signatureOf(term, inCase),
    help: term.help,
  } as const;
  const after = grammar.text.slice(word.end, word.end + 200);
  // The head of a form that already has its other items.
  if (isHead && /^[ \t]*[^\s);]/.test(after)) return item;
  let stops = 0;
  const snippet = term.shape.replace(/ [a-z]+…|[a-z]+|[A-Z]+/g, (part) => {
    if (part.endsWith('…')) return `\${${++stops}}`;
    if (/^[A-Z]/.test(part)) return inCase(part);
    return `\${${++stops}:${part === 'test' ? inCase('T') : part}}`;
  });
  const isClosed = grammar.balanced && /^\s*\)/.test(after);
  return { ...item, snippet: isHead ? snippet.slice(1, isClosed ? -1 : undefined) : snippet };
}
