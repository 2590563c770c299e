import type { Report } from '../../diagnostics/diagnostic.ts';
import { malformedEntry } from '../../diagnostics/woods.ts';
import { slot } from '../../grammar/graph.ts';
import { NO_FEATURES, spellingOf, type Feature, type Features } from '../../grammar/lexicon.ts';
import {
  headKey,
  isList,
  isSymbol,
  itemFrom,
  symbolKey,
  toValue,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { Cons, keyOf, list, T, type Value } from '../../lisp/values.ts';
import { plainText } from '../../text/typography.ts';
import type { EntryForm } from '../document/document.ts';
import type { Entry, Lexeme } from './entry.ts';
import { joinAdditions, type FeatureUses } from './repeated-entries.ts';

// Figure 5 of Matuszek and Slocum.
const MORPHOLOGICAL_CLASSES = 'S PL INF PST :EN :ING SG3 POS COM SPR PI NOM OBJ POSS RFL'.split(' ');

/** Reads any of a dictionary's forms, in the light of them all. */
export class EntryReader {
  private readonly classes = new Set<string | undefined>(MORPHOLOGICAL_CLASSES);
  private readonly lexemeForms: readonly ListSyntax[];
  private readonly sets = new Map<string, boolean>();

  constructor(
    forms: readonly EntryForm[],
    private readonly uses: FeatureUses,
  ) {
    this.lexemeForms = forms.filter(({ style }) => style === 'lexicon').map(({ form }) => form);
    for (const { items } of this.lexemeForms)
      if (isList(items[1])) this.classes.add(symbolKey(items[1].items[1]) ?? 'S');
  }

  read(forms: readonly EntryForm[], report: Report): Entry[] {
    const all = forms.flatMap(({ style, form }): Entry | (Entry | Lexeme)[] => {
      if (style === 'properties') return carrollEntry(form, report);
      return style === 'senses' ? snepsEntries(form, report) : lexemesOf(form, this.classes, report);
    });
    const additions = joinAdditions(all.filter(isLexeme), this.uses, (key) => this.isSet(key));
    return all.flatMap((item) => (!isLexeme(item) ? item : additions.has(item) ? [] : entriesOf(item)));
  }

  /** The words that the form may give entries to. Its own comes first. */
  forEachSpelling({ style, form: { items } }: EntryForm, visit: (spelling: string) => void): void {
    visit(wordOf(items[0]!));
    for (let i = 2; style === 'lexicon' && i < items.length; i++) {
      const pair = items[i];
      if (isList(pair) && this.classes.has(headKey(pair)))
        for (let j = 1; j < pair.items.length; j++) visit(wordOf(pair.items[j]!));
    }
  }

  /** A feature of words is a set if some entry of a LEXICON gives it several values. */
  private isSet(key: string): boolean {
    const isGiven = (pair: Syntax) => headKey(pair) === key;
    const givesSeveral = (form: ListSyntax) => {
      const pair = headKey(form.items[1]) !== undefined && itemFrom(form, 2, isGiven);
      return pair && isList(pair) && valueOfPair(pair) instanceof Cons;
    };
    return slot(this.sets, key, () => this.uses.ofWord.has(key) && this.lexemeForms.some(givesSeveral));
  }
}

const isLexeme = (item: Entry | Lexeme): item is Lexeme => 'variants' in item;

function textOf(value: Value): string {
  return typeof value === 'string'
    ? plainText(value).trim().replace(/\s+/g, ' ')
    : (spellingOf(value) ?? 'NIL');
}

const wordOf = (form: Syntax) => (isSymbol(form) ? form.value.name : textOf(toValue(form)));

/** `(f)` is T, `(f v)` and `(f . v)` are v, and `(f a b)` is the list of both. */
function valueOfPair({ items, tail }: ListSyntax): Value {
  if (items.length === 1) return tail ? toValue(tail) : T;
  return items.length === 2 ? toValue(items[1]!) : list(items.slice(1).map(toValue));
}

function setFeature(features: Map<string, Feature>, name: Syntax | undefined, value: Value): boolean {
  if (isSymbol(name) && !features.has(name.value.key))
    features.set(name.value.key, { name: name.value.name, value });
  return isSymbol(name);
}

const orNone = (features: Features) => (features.size > 0 ? features : NO_FEATURES);

function carrollEntry(form: ListSyntax, report: Report): Entry {
  const categories: string[] = [];
  const features = new Map<string, Feature>();
  let root: string | null = null;
  const addFeature = (part: Syntax) => {
    if (
      !(isList(part) ? setFeature(features, part.items[0], valueOfPair(part)) : setFeature(features, part, T))
    ) {
      report(malformedEntry(part, 'a feature as NAME or (NAME VALUE)'));
    }
  };
  for (const part of form.items.slice(1).filter(isList)) {
    const head = headKey(part);
    const rest = part.items.slice(1);
    if (head === 'CAT') categories.push(...rest.map(wordOf));
    else if (head === 'FEATURES') rest.forEach(addFeature);
    else if (head !== 'UNINFLECTED') addFeature(part);
    else if ((part.tail ?? rest[0])?.kind === 'atom') root = wordOf(part.tail ?? rest[0]!);
    else report(malformedEntry(part, '(uninflected . ROOT)'));
  }
  return {
    spelling: wordOf(form.items[0]!),
    categories: categories.slice(),
    root,
    features: orNone(features),
    complete: false,
    span: form,
  };
}

function snepsEntries(form: ListSyntax, report: Report): Entry[] {
  return form.items.slice(1).flatMap((sense) => {
    const features = new Map<string, Feature>();
    for (const pair of isList(sense) ? sense.items : [sense]) {
      const value = isList(pair)
        ? list(pair.items.slice(1).map(toValue), pair.tail && toValue(pair.tail))
        : null;
      if (!isList(pair) || !setFeature(features, pair.items[0], value))
        report(malformedEntry(pair, '(FEATURE . VALUE)'));
    }
    const category = spellingOf(features.get('CTGY')?.value ?? null);
    if (category === undefined) {
      report(malformedEntry(sense, 'a sense as ((ctgy . CATEGORY) (FEATURE . VALUE)…)'));
      return [];
    }
    const root = features.get('ROOT')?.value;
    return [
      {
        spelling: wordOf(form.items[0]!),
        categories: [category],
        root: root ? textOf(root) : null,
        features,
        complete: false,
        span: form,
      },
    ];
  });
}

function lexemesOf(form: ListSyntax, classes: ReadonlySet<string | undefined>, report: Report): Lexeme[] {
  const { 0: word, 1: first } = form.items;
  if (!isList(first) || !isSymbol(first.items[0])) {
    report(malformedEntry(form, '(WORD (CATEGORY CLASS) (CLASS WORD)… (FEATURE VALUE)…)'));
    return [];
  }
  const root = wordOf(word!);
  const shared = new Map<string, Feature>();
  const variants: Lexeme['variants'] = new Map();
  const addVariant = (spelling: string, wordClass: Syntax | undefined) => {
    const key = keyOf(spelling);
    if (!variants.has(key)) variants.set(key, { spelling, features: new Map() });
    setFeature(variants.get(key)!.features, wordClass, T);
  };
  addVariant(root, first.items[1]);
  for (const pair of form.items.slice(2)) {
    if (isList(pair) && classes.has(headKey(pair)))
      for (const variant of pair.items.slice(1)) addVariant(wordOf(variant), pair.items[0]);
    else if (!isList(pair) || !setFeature(shared, pair.items[0], valueOfPair(pair)))
      report(malformedEntry(pair, '(CLASS WORD) or (FEATURE VALUE)'));
  }
  return [{ root, category: first.items[0].value.name, shared, variants, span: form }];
}

function both(first: Features, second: Features): Features {
  if (first.size === 0 || second.size === 0) return first.size === 0 ? second : first;
  const all = new Map<string, Feature>();
  const add = (feature: Feature, key: string) => all.set(key, feature);
  first.forEach(add);
  second.forEach(add);
  return all;
}

function entriesOf({ root, category, shared, variants, span }: Lexeme): Entry[] {
  const categories = [category];
  return [...variants.values()].map(({ spelling, features }) => ({
    spelling,
    categories,
    root,
    features: both(shared, features),
    complete: true,
    span,
  }));
}
