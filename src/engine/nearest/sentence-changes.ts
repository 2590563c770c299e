// Changes to the sentence: another form of a word, a word left out or put in, and two exchanged.
import { shownName } from '../grammar/grammar.ts';
import type { Word } from '../grammar/lexicon.ts';
import type { Machine } from '../grammar/machine.ts';
import { POSSESSIVE } from '../grammar/sentence.ts';
import { hasFact } from '../lisp/facts.ts';
import type { Syntax } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import { quoted, withArticle } from '../text/phrases.ts';
import { Replay } from './clash.ts';
import { COST, type Candidate, type SuggestionKind } from './suggestion.ts';
import { isUnwanted, type Parsed, type Trials } from './trials.ts';
import { otherForms, usesInExamples, wordClasses } from './word-stock.ts';

const MOST_FORMS = 24;
const KINDS_TO_ADD = 8;

interface Change {
  readonly kind: SuggestionKind;
  readonly cost: number;
  readonly change: string;
  /** `words` take the place of as many as this, from `position` on. */
  readonly position: number;
  readonly replaced: number;
  readonly words: readonly Word[];
}

function candidate(trials: Trials, found: Change, { value }: Parsed, clash: string | null = null): Candidate {
  const { kind, cost, change, position, replaced, words } = found;
  const edit = { from: position, to: position + replaced, words: words.map(({ text }) => text) };
  const mend = { of: 'sentence', edits: [edit] } as const;
  return { kind, position, change, clash, parse: value, mend, cost: cost + trials.remoteness(position) };
}

function* tryChange(trials: Trials, change: Change): Generator<void, Candidate[]> {
  const { position, replaced, words } = change;
  const { parses } = yield* trials.withWords(position, position + replaced, ...words);
  return parses.map((parsed) => candidate(trials, change, parsed));
}

/** For each word, the first of its forms that parses. One that mends a failed test is likelier than one that does not. */
export function* changeForms(trials: Trials): Generator<void, Candidate[]> {
  const { grammar, words } = trials;
  const found: Candidate[] = [];
  for (const position of trials.places(words.length - 1)) {
    const word = words[position]!;
    for (const { form, isSure } of (yield* otherForms(grammar, word)).slice(0, MOST_FORMS)) {
      const [parsed] = (yield* trials.withWords(position, position + 1, form)).parses;
      if (!parsed) continue;
      // A path through other readings cannot be followed word by word.
      const clash = parsed.sentence.lattice ? null : new Replay(grammar, { words }).clashAlong(parsed.path);
      // A guess at a form has to prove itself by mending a test.
      if (!clash && !isSure) continue;
      const cost = COST.form + (clash ? 0 : 1.2) + (isSure ? 0 : 0.6);
      const change = `Change ${quoted(word.text)} to ${quoted(form.text)}.`;
      const changed = { kind: 'form', cost, change, position, replaced: 1, words: [form] } as const;
      found.push(candidate(trials, changed, parsed, clash && `As it is, ${clash.clause}.`));
      break;
    }
  }
  return found;
}

/** Of a word that is there twice in a row, or else of any other. */
export function* dropWords(trials: Trials, repeated: boolean): Generator<void, Candidate[]> {
  const { words } = trials;
  const found: Candidate[] = [];
  for (const position of trials.places(words.length > 1 ? words.length - 1 : -1)) {
    const { key, text } = words[position]!;
    if (repeated !== (key === words[position - 1]?.key) || key === words[position + 1]?.key) continue;
    const change = `Leave out ${repeated ? 'the second ' : ''}${quoted(text)}.`;
    const cost = repeated ? COST.repeatedWord : COST.drop;
    found.push(
      ...(yield* tryChange(trials, { kind: 'drop', cost, change, position, replaced: 1, words: [] })),
    );
  }
  return found;
}

export function* swapWords(trials: Trials): Generator<void, Candidate[]> {
  const found: Candidate[] = [];
  for (const position of trials.places(trials.words.length - 2)) {
    const [first, second] = [trials.words[position]!, trials.words[position + 1]!];
    if (first.key === second.key) continue;
    const change = `Exchange ${quoted(first.text)} and ${quoted(second.text)}.`;
    const swap = {
      kind: 'swap',
      cost: COST.swap,
      change,
      position,
      replaced: 2,
      words: [second, first],
    } as const;
    found.push(...(yield* tryChange(trials, swap)));
  }
  return found;
}

/** Of the closed classes, or of the others: at each place, the commonest word that parses. */
export function* addWords(trials: Trials, closed: boolean): Generator<void, Candidate[]> {
  const { grammar, words } = trials;
  const classes = yield* wordClasses(grammar);
  const uses = yield* usesInExamples(grammar);
  const found: Candidate[] = [];
  for (const position of trials.places(words.length)) {
    const isWanted = yield* wantedAt(trials, position);
    const cures: Candidate[] = [];
    // A sentence that only stops too soon may lack any word.
    const isUnfinished = position === words.length && trials.furthest === position;
    for (const { category, kinds } of classes.filter(({ isClosed }) => (isClosed || isUnfinished) === closed))
      for (const [word] of kinds.slice(0, KINDS_TO_ADD) as [Word][]) {
        if (!isWanted(category ?? word.text)) break;
        const trial = yield* trials.withWords(position, position, word);
        const [parsed] = trial.parses;
        // Of two words that fit, the commoner, and the one that needs less structure, is likelier to have been left out.
        const rarity = 1 / Math.log2(uses(word) + 2) - 1 / Math.log2((parsed?.path.length ?? 0) + 2) / 2;
        const cost = (closed ? COST.smallWord : COST.anyWord) + Math.max(0, rarity);
        const isBySpelling = parsed?.path.some(
          ({ taken, from }) => taken.type === 'word' && from === position,
        );
        if (parsed)
          cures.push(
            candidate(
              trials,
              { ...addition(trials, position, word, isBySpelling ? null : category), cost },
              parsed,
            ),
          );
        if (parsed || isUnwanted(trial, position) || trials.isSpent()) break;
      }
    found.push(...cures.toSorted((a, b) => a.cost - b.cost).slice(0, 1));
  }
  return found;
}

/**
 * Whether any arc looks for this category or word at a place. One search of the words before it tells, if they are
 * followed by a word that nothing takes, and if the tests that look ahead at that word are forgiven.
 */
function* wantedAt(trials: Trials, position: number): Generator<void, (name: string) => boolean> {
  const { grammar, words } = trials;
  const nothing = { ...grammar.lexicon.gap(), byCategory: [], isGap: false };
  const looking = new Set(
    grammar.arcs
      .flatMap(({ guard, test }) => [guard, test])
      .flatMap((test) =>
        test && hasFact(test, 'reads-input', 'reads-star', 'reads-sense', 'category')
          ? test.forms.slice(0, 1)
          : [],
      ),
  );
  const excuse = (test: Syntax, machine: Machine) => machine.position >= position - 1 && looking.has(test);
  const { failure } = yield* trials.run({ words: [...words.slice(0, position), nothing], excuse });
  if (failure?.position !== position) return () => !failure || failure.position > position;
  const expected = new Set(failure.expected.map(keyOf));
  return (name) => expected.has(keyOf(name));
}

function addition({ grammar, words }: Trials, position: number, word: Word, category: string | null) {
  const [previous, next] = [words[position - 1], words[position]];
  const name = category && withArticle(shownName(grammar.options, category));
  const what = name ? `${name}, such as ${quoted(word.text)},` : quoted(word.text);
  const change =
    word.key === POSSESSIVE && previous
      ? `Put "'s" after ${quoted(previous.text)}.`
      : `Put ${what} ${next ? `before ${quoted(next.text)}` : 'at the end'}.`;
  return { kind: 'add', change, position, replaced: 0, words: [word] } as const;
}
