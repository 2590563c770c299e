import { Fault } from '../../diagnostics/diagnostic.ts';
import {
  NO_FEATURES,
  NO_SPELLING,
  spellingOf,
  type Dictionary,
  type Listing,
  type Sense,
} from '../../grammar/lexicon.ts';
import { Machine } from '../../grammar/machine.ts';
import { changesTable, hasFact, type Fact } from '../../lisp/facts.ts';
import { headKey, isList, isSymbol, walk, type Syntax } from '../../lisp/syntax.ts';
import { elements, keyOf, type Value } from '../../lisp/values.ts';
import type { Span } from '../../text/span.ts';
import type { GrammarBuilder } from '../building/builder.ts';

type Helper = NonNullable<ReturnType<GrammarBuilder['program']['helper']>>;

const STEPS_FOR_A_WORD = 10_000_000;

const sensesFrom = (categories: Value, word: Value): Sense[] =>
  elements(categories).flatMap((category) => {
    const name = spellingOf(category);
    return name === undefined ? [] : [{ category: name, root: word, features: NO_FEATURES }];
  });

/** The book's dictionary: a function from a word to its categories. */
export class TypesDictionary implements Dictionary {
  private mentioned: Map<string, { spelling: string; span: Span | null }> | undefined;

  constructor(
    private readonly builder: GrammarBuilder,
    private readonly types: Helper,
  ) {}

  /** A function that prints, or looks at what a parse changes, cannot be asked once for each word. */
  useLiveIfNeeded(arcFacts: readonly Fact[]): void {
    const assigned = new Set(
      arcFacts.filter((fact) => fact.kind === 'sets-global').map((fact) => keyOf(fact.name)),
    );
    const readsChanged =
      hasFact(this.types, 'reads-table', 'reads-property') && arcFacts.some(({ kind }) => changesTable(kind));
    const readsAssigned =
      readsChanged ||
      this.types.facts.some((fact) => fact.kind === 'reads-global' && assigned.has(keyOf(fact.name)));
    if (
      !readsAssigned &&
      !hasFact(
        this.types,
        'prints',
        'sets-global',
        'sets-table',
        'sets-property',
        'reads',
        'reads-input',
        'reads-all',
      )
    )
      return;
    this.builder.lexicon.askEachTime = (m, word, category) => {
      if (word.key === NO_SPELLING) return word.byCategory[category.index];
      const sense = sensesFrom(this.types.call(m, [word.value]), word.value).find(
        (found) => keyOf(found.category) === keyOf(category.name),
      );
      return sense && [sense];
    };
  }

  find(key: string, value: Value): Listing | undefined {
    const machine = new Machine(this.builder, [], STEPS_FOR_A_WORD);
    this.builder.program.startGlobals(machine);
    const senses = sensesFrom(this.types.call(machine, [value]), value);
    if (senses.length === 0) return undefined;
    const mention = this.mentions().get(key);
    return {
      spelling: mention?.spelling ?? spellingOf(value) ?? key,
      senses,
      features: NO_FEATURES,
      span: mention?.span ?? null,
    };
  }

  lists(key: string): boolean {
    const mention = this.mentions().get(key);
    try {
      return (
        mention !== undefined && this.find(key, this.builder.lexicon.valueOf(mention.spelling)) !== undefined
      );
    } catch (error) {
      // Most symbols in the function are not words, and it need not cope with them.
      if (error instanceof Fault) return false;
      throw error;
    }
  }

  *spellings(): Iterable<string> {
    for (const [key, { spelling }] of this.mentions()) if (this.lists(key)) yield spelling;
  }

  candidates(): string[] {
    return Array.from(this.mentions().values(), ({ spelling }) => spelling);
  }

  /** Any symbol in it may be one. A function that makes its categories from the word has others too. */
  categories(): string[] | null {
    const stranger = this.builder.lexicon.valueOf('a stranger');
    try {
      if (this.find('', stranger)?.senses.some((sense) => !this.mentions().has(keyOf(sense.category))))
        return null;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    return this.candidates();
  }

  /** The quoted and listed symbols of the function, and of the helpers, globals and tables that it uses. */
  private mentions(): Map<string, { spelling: string; span: Span | null }> {
    if (this.mentioned) return this.mentioned;
    const { program } = this.builder;
    const mentioned = (this.mentioned = new Map());
    const globals = new Set(
      this.types.facts.filter((fact) => fact.kind === 'reads-global').map((fact) => fact.name),
    );
    const sources: Syntax[] = [
      this.types.form,
      ...[...globals].flatMap((name) => program.globalForm(name) ?? []),
    ];
    const readsTables = hasFact(this.types, 'reads-table', 'reads-property');
    if (readsTables) for (const form of program.fillers) sources.push(form);
    const macros = new Set<Syntax>();
    const helpers = new Set(program.helperNames.map(keyOf).filter((key) => key !== 'TYPES'));
    for (const source of sources) {
      walk(source, (form) => {
        const head = isList(form) && form.items[0];
        if (head && isSymbol(head) && helpers.delete(head.value.key))
          sources.push(program.helper(head.value.name)!.form);
        const macro = program.macroForm(headKey(form) ?? '');
        if (macro && !macros.has(macro)) {
          macros.add(macro);
          sources.push(macro);
        }
        if (isSymbol(form) && !mentioned.has(form.value.key))
          mentioned.set(form.value.key, { spelling: form.value.name, span: form });
      });
    }
    for (const name of readsTables ? program.namesInTables() : []) {
      const spelling = spellingOf(name)!;
      if (!mentioned.has(keyOf(spelling))) mentioned.set(keyOf(spelling), { spelling, span: null });
    }
    return mentioned;
  }
}
