import type { Report } from '../diagnostics/diagnostic.ts';
import { mixedNotations, unknownSetting } from '../diagnostics/woods.ts';
import { NOTATIONS } from '../grammar/options.ts';
import type { NotationName } from '../grammar/outline-types.ts';
import { headKey, symbolKey, unquoted, walk, type Syntax } from '../lisp/syntax.ts';
import { nameOf, type StateForm } from './builder.ts';
import type { Document } from './document.ts';

const MATUSZEK_WORDS = ['DEFINE*', 'LEXICON', 'TO*', 'HOP', 'VIRT', 'EVPUSH', 'GETM'];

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

export function detectNotation({ nodes, states, entries, marks }: Document): NotationName {
  if (
    nodes.length > states.length ||
    (nodes.length === states.length && (nodes.length > 0 || entries.length === 0))
  )
    return 'on-lisp';
  const heads = new Set<string | undefined>(marks);
  for (const { body } of states) for (const arc of body) walk(arc, (form) => heads.add(headKey(form)));
  const hasEntry = (style: string) => entries.some((entry) => entry.style === style);
  if (hasEntry('sneps') || heads.has('^^')) return 'sneps';
  if (MATUSZEK_WORDS.some((word) => heads.has(word))) return 'matuszek';
  return hasEntry('carroll') || heads.has('SCOPE') ? 'carroll' : 'woods';
}

export const declaredNotation = (document: Document, report: Report): NotationName | undefined =>
  chosen(document, 'NOTATION', Object.keys(NOTATIONS) as NotationName[], report);

/** The states that make up the grammar: those of its notation and, where networks have names, of the one in use. */
export function statesInUse(document: Document, notation: NotationName, report: Report): StateForm[] {
  const { nodes, states } = document;
  const strangers = notation === 'on-lisp' ? states : nodes;
  if (strangers.length > 0)
    report(
      mixedNotations(
        notation,
        strangers.map((state) => state.nameSpan),
      ),
    );
  if (notation === 'on-lisp') return nodes;

  const names = [...new Set(states.flatMap(({ network }) => nameOf(network ?? undefined) ?? []))];
  const last = states.findLast(({ network }) => network)?.network;
  const wanted =
    (names.length > 0 && chosen(document, 'GRAMMAR', names, report)?.toUpperCase()) || symbolKey(last);
  return states.filter(({ network }) => !network || symbolKey(network) === wanted);
}
