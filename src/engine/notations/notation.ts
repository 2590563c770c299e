// What a notation provides. Each has a folder whose `notation.ts` exports one such object, and a line in
// `registry.ts`. Other code asks the object, and never which notation it is.
import type { Diagnostic, Report } from '../diagnostics/diagnostic.ts';
import type { Arc, ArcType } from '../grammar/arc.ts';
import type { Expression, State } from '../grammar/grammar.ts';
import type { Dictionary } from '../grammar/lexicon.ts';
import type { Machine } from '../grammar/machine.ts';
import type { NotationOptions } from '../grammar/options.ts';
import type { Dialect } from '../lisp/dialect.ts';
import type { Reading as Forms } from '../lisp/reader.ts';
import type { ListSyntax, Syntax } from '../lisp/syntax.ts';
import type { Value } from '../lisp/values.ts';
import type { Span, TextEdit } from '../text/span.ts';
import type { DialectHost, GrammarBuilder } from './building/builder.ts';
import type { Document, EntryStyle } from './document/document.ts';
import type { StateForm, StateShape } from './document/shapes.ts';
import type { SlotTable, Term } from './terms.ts';
import type { DictionaryRules } from './words/entry-dictionary.ts';

export interface Notation {
  /** As a menu shows it. `options.name` is what `(notation …)` calls it. */
  readonly title: string;
  readonly options: NotationOptions;
  /** The shape of the forms that define its states. */
  readonly stateShape: StateShape;
  /** Whether a text whose states have that shape bears the signs of this notation. */
  readonly recognises: (signs: Signs) => boolean;
  readonly reading: Reading;
  readonly writing: Writing;
  readonly completion: Completion;
  /** Set if its text is not Common Lisp's. It is then recognised and read by this, before any other. */
  readonly ownText?: OwnText;
}

export interface OwnText {
  /** A quick test, which every text in the notation passes. */
  readonly mayBe: (text: string) => boolean;
  readonly read: (text: string, report: Report) => OwnReading;
  /** A name as it has to be written in the top-level form that begins with `opening`. */
  readonly writeName: (name: string, opening: string) => string;
  /** An entry for a new word, to stand at the end of the text. */
  readonly writeEntry: (word: Description) => string;
}

/** A word that is to be entered. */
export interface Description {
  readonly spelling: string;
  readonly categories: readonly string[];
  readonly root: string;
  readonly features: readonly { readonly name: string; readonly value: Value }[];
}

export interface OwnReading extends Forms {
  readonly document: Document;
  /** Stands in for the notation's, since the Lisp and the dictionary depend on the text. */
  readonly reading: Reading;
  /** How surely the text is in this notation. Weak signs count only if no other notation finds a state in it. */
  readonly signs: 'sure' | 'weak' | 'none';
}

export interface Signs {
  readonly document: Document;
  /** The key of the first word of each list in the arcs, and the document's marks. */
  readonly heads: ReadonlySet<string | undefined>;
  readonly entryStyles: ReadonlySet<EntryStyle>;
}

/** From forms to the model. */
export interface Reading {
  /** The special forms and variables that its Lisp adds. */
  readonly dialect: (host: DialectHost) => Dialect<Machine>;
  /** The definitions that make up the grammar. It reports those that belong to another notation. */
  readonly statesInUse: (document: Document, name: string, report: Report) => StateForm[];
  readonly arcReader: (builder: GrammarBuilder, definitions: readonly ListSyntax[]) => ArcReader;
  /** Compiles one action, for an arc that is not in the text. */
  readonly action: (builder: GrammarBuilder, form: Syntax, source: string) => Expression;
  readonly dictionary: DictionaryRules;
  /** A dictionary of its own kind, beside that of the document's entries. */
  readonly ownDictionary?: (builder: GrammarBuilder) => Dictionary;
  /** What is listed in place of a diagnostic of the states or their Lisp. Null leaves it out. */
  readonly revise?: (diagnostic: Diagnostic) => Diagnostic | null;
  /** The states that may be something else, such as a call, so that the warnings about states would mislead. */
  readonly looseStates?: (builder: GrammarBuilder, start: State) => Set<State>;
  /** Its own checks of a grammar that has been read. */
  readonly check?: (builder: GrammarBuilder, start: State) => void;
}

export interface ArcReader {
  /** Adds to the builder the arcs in a state's body. */
  read(state: State, body: readonly Syntax[]): void;
  /** Reports what is said once for all arcs. */
  finish?(): void;
}

export type DrawnArcType = Exclude<ArcType, 'unsupported'>;
export type ArcField = 'label' | 'to' | 'test' | 'actions' | 'value';

/** Where each field of an arc stands, if it is written. `end` is the form around its destination. */
export type ArcSpans = { readonly [Name in ArcField | 'end']?: Span | undefined };

/** Puts the notation's own words in the case that the document uses. */
export type Spell = (words: string) => string;

/** A part of a phrase that is being built: the value of a register, or of a form. */
export interface Slot {
  readonly register?: string;
  readonly form?: string;
  /** It stands in a list of its own, after this name. */
  readonly label?: string;
  /** It is a list, and each of its items is a part. */
  readonly spliced?: boolean;
}

/** What is needed to add a part to a phrase in the text. */
export interface PhraseSite {
  readonly text: string;
  readonly options: NotationOptions;
  readonly spell: Spell;
  /** Whether this piece of the phrase should come after the new part. */
  readonly isLater: (piece: Span) => boolean;
}

/** From an edit to text. */
export interface Writing {
  /** The case of its words, in a text that has no arc to go by. */
  readonly lowerCase: boolean;
  /** The first word of each type of arc that it has, and of a word arc that lists several words. */
  readonly keywords: { readonly [Type in DrawnArcType | 'words']?: string };
  /** The form that goes around an arc to hold its test. Null if the test is an item of the arc. */
  readonly testWrapper: string | null;
  readonly fieldsOfType: (type: DrawnArcType) => ArcField[];
  readonly spansOf: (arc: Arc) => ArcSpans;
  /** The field that an arc's first action comes after. */
  readonly actionsFollow: 'to' | 'test';
  /** What stands between an arc's subject and its actions, and after them. `to` is empty for a pop or a jump. */
  readonly aroundActions: (
    arc: { to: string; test: string },
    spell: Spell,
  ) => [before: string, after: string];
  /** An expression that builds a phrase. */
  readonly phrase: (name: string, slots: readonly Slot[], spell: Spell) => string;
  /** Adds a register to such an expression. Null if the form is not one. */
  readonly extendPhrase: (form: Syntax, slot: Slot, site: PhraseSite) => TextEdit[] | null;
  /** An action that adds parts to the end of the list in a register. */
  readonly gather: (register: string, slots: readonly Slot[], spell: Spell) => string;
  /** A state with no arcs. */
  readonly emptyState: (name: string, spell: Spell) => string;
  /** A state that only pops, to stand in for one that is missing. */
  readonly poppingState: (name: string) => string;
  /** Texts that must each define a state of this name, or the name means something else. */
  readonly nameTrials: (name: string) => string[];
  /** How the scope of a test or an action is written down. */
  readonly scopes: 'clause' | 'comment';
  /** The style of the first entry that is added to a text. */
  readonly entryStyle: EntryStyle;
  /** For messages: the smallest grammar, and the way to list words, which follows "write". */
  readonly samples: { readonly grammar: string; readonly words: string };
}

/** What the editor offers and explains. */
export interface Completion {
  readonly terms: readonly Term[];
  readonly arcSlots: SlotTable;
  /** Whether a register's name alone reads it. */
  readonly bareRegisters: boolean;
}
