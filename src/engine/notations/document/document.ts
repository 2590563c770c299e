import type { Report } from '../../diagnostics/diagnostic.ts';
import { unknownSetting } from '../../diagnostics/woods.ts';
import type { Example } from '../../grammar/example.ts';
import { symbolKey, unquoted, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { nameOf, type StateForm } from './shapes.ts';
import type { Placed } from './surroundings.ts';

/**
 * Every notation reads entries in all three styles: `(owl (cat N))` has `properties`, `(OWL (N S))` stands in a
 * `lexicon`, and `("owl" ((ctgy . n)))` lists `senses`.
 */
export type EntryStyle = 'properties' | 'lexicon' | 'senses';

export interface EntryForm {
  readonly style: EntryStyle;
  readonly form: ListSyntax;
}

/** The forms of a text, sorted by what their shape says they are. */
export interface Document {
  readonly nodes: StateForm[];
  /** `network` is the name that a `DEFINE*` gives. */
  readonly states: (StateForm & { readonly network: Syntax | null })[];
  readonly entries: EntryForm[];
  readonly definitions: ListSyntax[];
  /** Each `defmacro`. It is among the `skipped` too, as it is no part of the grammar until something calls it. */
  readonly macros: ListSyntax[];
  /** The other lists at the top level, of which some may fill a table. */
  readonly calls: ListSyntax[];
  readonly examples: Example[];
  /** By the key of their first word. The last of each counts. */
  readonly settings: Map<string, ListSyntax>;
  /** The keys of top-level words that belong to one notation, such as `DEFINE*`. */
  readonly marks: Set<string>;
  /** What is no part of the grammar. */
  readonly skipped: Placed[];
  /** The DEFUNs and the entries that its notation loads in a way of its own. Only the editor looks at them. */
  readonly own?: { readonly functions: readonly ListSyntax[]; readonly words: readonly ListSyntax[] };
}

export const emptyDocument = (): Document => ({
  nodes: [],
  states: [],
  entries: [],
  definitions: [],
  macros: [],
  calls: [],
  examples: [],
  settings: new Map(),
  marks: new Set(),
  skipped: [],
});

/** The name that a setting gives. */
export function settingOf(document: Document, key: string): Syntax | undefined {
  const value = document.settings.get(key)?.items[1];
  return value && unquoted(value);
}

/** The setting's value in lower case, if it is one of those allowed. */
export function chosen<Name extends string>(
  document: Document,
  key: string,
  allowed: readonly Name[],
  report: Report,
): Name | undefined {
  const form = settingOf(document, key);
  const name = allowed.find((candidate) => candidate.toUpperCase() === symbolKey(form));
  if (form && !name) report(unknownSetting(key.toLowerCase(), nameOf(form)!, form, allowed));
  return name;
}
