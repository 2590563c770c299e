import { registerNeverRead } from '../../diagnostics/checks.ts';
import type { Diagnostic, Fix } from '../../diagnostics/diagnostic.ts';
import { MOST_GUESSES, nearest } from '../../diagnostics/suggest.ts';
import { factsOf, type Arc } from '../../grammar/arc.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { addTo } from '../../grammar/graph.ts';
import { networksOf } from '../../grammar/networks.ts';
import { hasFact, type Fact } from '../../lisp/facts.ts';
import {
  headKey,
  isList,
  symbolKey,
  unquoted,
  walk,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import type { TextEdit } from '../../text/span.ts';
import type { Writing } from '../notation.ts';
import { actionFormsOf, addToResults, arcsAfter, gatheredBy, isPop } from '../results.ts';

type Checked = Pick<Grammar, 'text' | 'forms' | 'options' | 'states' | 'arcs' | 'start' | 'stages'>;

/** After these, some of the text was not compiled, and it may be the part that reads. */
const hidesReads = ({ severity, code }: Diagnostic) =>
  severity === 'error' || /^(malformed|buildq|glued|needs)-/.test(code);

/** The registers that are set, sent or lifted, and that nothing can read. `unseen` are definitions whose facts may be missing. */
export function unreadRegisters(
  grammar: Checked,
  writing: Writing,
  facts: readonly Fact[],
  unseen: Iterable<Syntax>,
  found: readonly Diagnostic[],
): Diagnostic[] {
  const { written, read } = usesIn(grammar.arcs, facts);
  const unread = [...written].filter(([key]) => !read.has(key));
  if (unread.length === 0 || hasFact({ facts }, 'reads-all', 'calls-unknown') || found.some(hidesReads))
    return [];

  // A helper may be called by a computed name, or be about to be used.
  const named = new Set<string | undefined>();
  for (const form of unseen) walk(form, (inner) => named.add(symbolKey(inner)));
  if (named.has('REGS')) return [];
  // A misspelt read has a warning of its own, which names the register that was meant.
  const names = [...written.values()].map(([first]) => first!.name);
  for (const key of [...read].filter((each) => !written.has(each)).slice(0, MOST_GUESSES))
    named.add(keyOf(nearest(key, names) ?? ''));

  const settersOf = settersIn(grammar.arcs);
  const removal = removalsIn(grammar);
  return unread.flatMap(([key, places], index) => {
    if (named.has(key)) return [];
    const { name } = places[0]!;
    const spans = places.map(({ span }) => span);
    if (index >= MOST_GUESSES) return [registerNeverRead(name, spans, [])];
    const setters = settersOf.get(key) ?? [];
    // A network that cannot pop yet is still being written, and has its own warning.
    if (setters.length > 0 && !setters.some((arc) => isPop(arc) || arcsAfter(arc).some(isPop))) return [];
    const fixes = [...intoResult(grammar, writing, name, setters), removal(name, places)];
    return [registerNeverRead(name, spans, fixes)];
  });
}

function settersIn(arcs: readonly Arc[]): Map<string, Arc[]> {
  const setters = new Map<string, Arc[]>();
  for (const arc of arcs)
    for (const { kind, name } of factsOf(arc))
      if (kind === 'sets' && setters.get(keyOf(name))?.at(-1) !== arc) addTo(setters, keyOf(name), arc);
  return setters;
}

/** A read that only serves to add to the same register, or to pass it on, is no use of it. */
function usesIn(arcs: readonly Arc[], facts: readonly Fact[]) {
  const written = new Map<string, Fact[]>();
  const noUse = new Set<number>();
  facts.forEach((fact) => {
    const { kind, span } = fact;
    if ((kind !== 'sets' && kind !== 'sends' && kind !== 'lifts') || noUse.has(span.start)) return;
    noUse.add(span.start);
    addTo(written, keyOf(fact.name), fact);
  });
  const passOver = (action: Syntax) => {
    const key = headKey(action) === 'SETR' && gatheredBy(action);
    if (key) walk(action, (inner) => symbolKey(inner) === key && noUse.add(inner.start));
  };
  arcs.forEach(({ actions }) => actions.forEach(({ forms }) => forms.forEach(passOver)));
  const reads = facts.filter(
    ({ kind, span }) => (kind === 'reads' || kind === 'reads-above') && !noUse.has(span.start),
  );
  return { written, read: new Set(reads.map(({ name }) => keyOf(name))) };
}

function intoResult(grammar: Checked, writing: Writing, name: string, setters: readonly Arc[]): Fix[] {
  const [arc] = setters;
  const pops = setters.flatMap((setter) => arcsAfter(setter).filter(isPop));
  if (!arc || pops.length === 0) return [];
  const { entry, states } = networksOf(grammar).find((network) => network.states.includes(arc.from))!;
  const kept = { arc, name, entry: entry.name, level: states.flatMap(({ arcs }) => arcs) };
  return [{ title: `Put "${name}" in the result`, edits: addToResults({ ...grammar, writing }, kept, pops) }];
}

/** Each list of the text, by where the name after its head begins. */
function formsByName({ forms }: Checked): Map<number, ListSyntax> {
  const byName = new Map<number, ListSyntax>();
  for (const top of forms)
    walk(top, (form) => {
      if (isList(form) && form.items[1] && headKey(form) !== 'QUOTE')
        byName.set(unquoted(form.items[1]).start, form);
    });
  return byName;
}

/** An action goes altogether. Inside another form it may be there for its value too, so that stays. */
function removalsIn(grammar: Checked): (name: string, places: readonly Fact[]) => Fix {
  const { text, arcs } = grammar;
  const byName = formsByName(grammar);
  const actions = new Set(arcs.flatMap(({ form }) => form.items.slice(3)));
  for (const arc of arcs) for (const action of actionFormsOf(arc)) actions.add(action);
  const editOf = (form: ListSyntax): TextEdit => {
    const value = /^(SETR|SENDR|LIFTR)$/.test(headKey(form) ?? '') && form.items[2];
    if (!actions.has(form)) return { span: form, text: value ? text.slice(value.start, value.end) : 'nil' };
    const before = text.slice(0, form.start).trimEnd();
    const followsComment = before.slice(before.lastIndexOf('\n') + 1).includes(';');
    return { span: { start: followsComment ? form.start : before.length, end: form.end }, text: '' };
  };
  return (name, places) => {
    const edits: TextEdit[] = [];
    const forms = places.flatMap(({ span }) => byName.get(span.start) ?? []);
    for (const form of forms.toSorted((a, b) => a.start - b.start))
      if (form.start >= (edits.at(-1)?.span.end ?? 0)) edits.push(editOf(form));
    return { title: `Do not set "${name}"`, edits };
  };
}
