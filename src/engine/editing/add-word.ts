import { Fault } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import { atomOf, escapeName } from '../lisp/spelling.ts';
import { headKey, isList, toValue, type Syntax } from '../lisp/syntax.ts';
import { keyOf, T } from '../lisp/values.ts';
import type { EntryForm } from '../notations/document/document.ts';
import type { Description } from '../notations/notation.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { documentOf, notationOf } from '../notations/registry.ts';
import { applyEdits, insertion, type Span, type TextEdit } from '../text/span.ts';
import { carrollEntry, caseClause, lexiconEntries, snepsEntry, wordText } from './entry-text.ts';

export interface NewWord {
  readonly spelling: string;
  readonly categories: readonly string[];
  /** Empty if the word is its own root. */
  readonly root: string;
  /** As typed: `plural person=3`. */
  readonly features: string;
  /** A listed word and one of its senses, from 0, whose features are to be copied in place of those. */
  readonly like?: { readonly word: string; readonly sense: number };
}

/**
 * The smallest edit, in the document's own style, that gives the word these senses. Each way is tried by
 * reading its result, so it yields between them. Null if none works, as when the text ends in an open comment.
 */
export function* addWord(grammar: Grammar, word: NewWord): Generator<void, TextEdit | null> {
  const description = { ...describe(word), ...(word.like && { features: featuresLike(grammar, word.like) }) };
  const pin = `(notation ${grammar.options.name})\n`;
  for (const edit of waysToAdd(grammar, description, pin)) {
    if (edit && gives(readGrammar(applyEdits(grammar.text, [edit])), description, grammar)) return edit;
    yield;
  }
  return null;
}

function describe({ spelling, categories, root, features }: NewWord): Description {
  const typed = features
    .replace(/\s*=\s*/g, '=')
    .matchAll(/\(\s*([^\s(),]+)\s+(?:\.\s+)?([^\s(),]+)\s*\)|([^\s(),=]+)(?:=([^\s(),]+))?/g);
  return {
    spelling,
    categories,
    root: keyOf(root.trim()) === keyOf(spelling) ? '' : root.trim().replace(/\s+/g, ' '),
    features: Array.from(typed, (match) => {
      const value = match[2] ?? match[4];
      return { name: match[1] ?? match[3]!, value: value === undefined ? T : atomOf(value) };
    }),
  };
}

/** A SNePS sense has its category and its root among its features. */
const featuresLike = ({ lexicon }: Grammar, like: NonNullable<NewWord['like']>): Description['features'] =>
  [...(lexicon.word(like.word).senses[like.sense]?.features ?? [])].flatMap(([key, feature]) =>
    key === 'ROOT' || key === 'CTGY' ? [] : [feature],
  );

function* waysToAdd(grammar: Grammar, word: Description, pin: string): Generator<TextEdit | undefined> {
  const { text } = grammar;
  const { entries } = documentOf(grammar);
  const last = entries.at(-1);
  const style = last?.style ?? notationOf(grammar).writing.entryStyle;
  const atEnd = (form: string) => insertion(text.length, `${text.endsWith('\n') ? '' : '\n'}\n${form}\n`);
  const { ownText } = notationOf(grammar);
  if (ownText) {
    // There a later entry replaces the senses that the word has in that category.
    const has = new Set(grammar.lexicon.word(word.spelling).senses.map(({ category }) => keyOf(category)));
    if (!word.categories.some((category) => has.has(keyOf(category)))) yield atEnd(ownText.writeEntry(word));
    return;
  }

  if (!word.root && word.features.length === 0) yield clauseInTypes(grammar, word);
  // There a second bare feature might be read as a class of forms.
  if (style === 'lexicon' && (word.root || word.features.filter(({ value }) => value === T).length < 2)) {
    const capitals = !last || !/\p{Ll}/u.test(text.slice(last.form.start, last.form.end));
    const spelt = capitals ? { ...word, spelling: keyOf(word.spelling) } : word;
    if (word.root) yield formInRootEntry(entries, spelt);
    else
      yield last
        ? after(text, last.form, lexiconEntries(spelt))
        : atEnd(`(LEXICON (${lexiconEntries(spelt)}))`);
  }
  const entry = style === 'senses' ? snepsEntry(word) : carrollEntry(word);
  if (last && style !== 'lexicon') yield after(text, last.form, entry);
  yield atEnd(entry);
  // A first entry can change the notation that is detected.
  yield atEnd(pin + entry);
}

/** Lines the new form up under its neighbour, past any comment on that line. */
function after(text: string, neighbour: Span, form: string): TextEdit {
  const before = text.slice(text.lastIndexOf('\n', neighbour.start) + 1, neighbour.start);
  const rest = /[ \t]*(;.*)?$/my;
  rest.lastIndex = neighbour.end;
  const at = rest.test(text) ? rest.lastIndex : neighbour.end;
  const sharesLine = before.includes(')') && !/\(\s*defun\b/i.test(before);
  return sharesLine
    ? insertion(neighbour.end, ` ${form}`)
    : insertion(at, `\n${before.replace(/[^\t]/g, ' ')}${form}`);
}

function clauseInTypes({ text, program }: Grammar, word: Description): TextEdit | undefined {
  const definition = program.helper('types')?.form;
  const body = isList(definition) ? definition.items.at(-1) : undefined;
  if (!isList(body) || headKey(body) !== 'CASE') return undefined;
  const isDefault = (clause: Syntax) => ['T', 'OTHERWISE'].includes(headKey(clause) ?? '');
  const last = body.items.slice(2).findLast((clause) => !isDefault(clause));
  return last
    ? after(text, last, caseClause(word))
    : body.items[1] && insertion(body.items[1].end, ` ${caseClause(word)}`);
}

/** In a LEXICON another form of a word is a pair in its root's entry, such as `(PST SAW)`. */
function formInRootEntry(entries: readonly EntryForm[], word: Description): TextEdit | undefined {
  const entry = entries.find(
    ({ style, form: { items } }) =>
      style === 'lexicon' &&
      keyOf(spellingOf(toValue(items[0]!)) ?? '') === keyOf(word.root) &&
      word.categories.some((category) => keyOf(category) === headKey(items[1])),
  );
  const pairs = word.features.map(({ name }) => ` (${escapeName(name)} ${wordText(word.spelling)})`);
  if (!entry || pairs.length === 0 || word.features.some(({ value }) => value !== T)) return undefined;
  return insertion(entry.form.items.at(-1)!.end, pairs.join(''));
}

const errorsIn = ({ diagnostics }: Grammar) =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

function gives(edited: Grammar, word: Description, original: Grammar): boolean {
  if (edited.options !== original.options || errorsIn(edited) > errorsIn(original)) return false;
  try {
    const { senses } = edited.lexicon.word(word.spelling);
    return word.categories.every((category) =>
      senses.some(
        (sense) =>
          keyOf(sense.category) === keyOf(category) &&
          word.features.every(({ name }) => sense.features.has(keyOf(name))),
      ),
    );
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
