import { pushesComputed, factsOf } from '../grammar/arc.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { hasFact } from '../lisp/facts.ts';
import { escapeName } from '../lisp/spelling.ts';
import { walk } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import { LineIndex } from '../text/line-index.ts';
import { applyEdits, contains, insertion, type Span, type TextEdit } from '../text/span.ts';
import { occurrenceAt, occurrencesOf, readSource, spelling, type Occurrence, type Source } from './names.ts';

export interface Refusal {
  readonly refusal: string;
}

const lineOf = ({ text }: Grammar, { start }: Span) => new LineIndex(text).placeOf(start).line;

export const nounOf = ({ options }: Grammar, { kind }: Pick<Occurrence, 'kind'>): string =>
  kind === 'state' ? options.stateNoun : kind;

/** The name at the offset, if it can be renamed. */
export function renameTarget(source: Source, offset: number): Occurrence | Refusal {
  const { grammar } = source;
  if (grammar.options.editRefusal) return { refusal: grammar.options.editRefusal };
  const target = occurrenceAt(source, offset);
  if (target?.kind !== 'state' && target?.kind !== 'register')
    return { refusal: `To rename, put the cursor on a ${grammar.options.stateNoun} or a register.` };
  if (!grammar.balanced)
    return { refusal: 'Balance the parentheses first: until then, some uses of the name may be missed.' };
  const inMacro = useInMacro(grammar, target);
  if (inMacro)
    return {
      refusal: `A macro uses "${target.name}" on line ${lineOf(grammar, inMacro)}, and may mean something else by it too. Rename it by hand.`,
    };
  const data = useAsData(source, target);
  if (!data) return target;
  const cause =
    target.kind === 'state' ? 'EVPUSH computes the name of a state' : '"regs" shows registers by name';
  return {
    refusal: `${cause}, and "${target.name}" on line ${lineOf(grammar, data)} may be one. Rename it by hand.`,
  };
}

/** Where the name is spelt in a macro or a call of one, or else a call that computes it. */
function useInMacro({ program, forms, arcs }: Grammar, { kind, key }: Occurrence): Span | undefined {
  if (program.macroSpans.length === 0) return undefined;
  let found: Span | undefined;
  for (const top of forms)
    walk(top, (form) => {
      if (!found && keyOf(spelling(form) ?? '') === key && program.isInMacro(form)) found = form;
    });
  const uses = arcs.flatMap((arc): readonly { name: string; span: Span }[] =>
    kind === 'state' ? arc.mentions.map(({ state, span }) => ({ name: state.name, span })) : factsOf(arc),
  );
  return found ?? uses.find(({ name, span }) => keyOf(name) === key && program.isMacroCall(span))?.span;
}

/** Where the grammar looks names up as it runs, a symbol of the same spelling may or may not be this name. */
function useAsData({ grammar, occurrences }: Source, { kind, key }: Occurrence): Span | undefined {
  const computes = grammar.arcs.some((arc) =>
    kind === 'state' ? pushesComputed(arc) : hasFact({ facts: factsOf(arc) }, 'reads-all'),
  );
  if (!computes) return undefined;
  const known = new Set(occurrences.map(({ span }) => span.start));
  const inExample = ({ start }: Span) => grammar.examples.some(({ span }) => contains(span, start));
  let found: Span | undefined;
  for (const top of grammar.forms)
    walk(top, (form) => {
      if (keyOf(spelling(form) ?? '') === key && !known.has(form.start) && !inExample(form)) found ??= form;
    });
  return found;
}

/** What must be the same after a rename. */
const shapeOf = ({ grammar, occurrences }: Source) =>
  [
    grammar.options.name,
    grammar.states.size,
    grammar.arcs.length,
    grammar.examples.length,
    ...occurrences.map(({ kind }) => kind),
  ].join();

export function rename(source: Source, offset: number, wanted: string): { edits: TextEdit[] } | Refusal {
  const target = renameTarget(source, offset);
  if ('refusal' in target) return target;
  const { grammar } = source;
  const [name, noun] = [wanted.trim(), nounOf(grammar, target)];
  if (escapeName(name) !== name)
    return {
      refusal: `"${name}" is not a name. Use one word with no parentheses or quotes, and not a number or NIL.`,
    };
  const [clash] = keyOf(name) === target.key ? [] : occurrencesOf(source, { ...target, key: keyOf(name) });
  if (clash)
    return { refusal: `There is already a ${noun} "${clash.name}", on line ${lineOf(grammar, clash.span)}.` };

  const edits = occurrencesOf(source, target).map(({ span }) => ({
    span,
    text: grammar.text[span.start] === '"' ? `"${name}"` : name,
  }));
  const after = readSource(applyEdits(grammar.text, edits));
  if (shapeOf(after) !== shapeOf(source))
    return {
      refusal: `"${name}" would mean something else where this ${noun} is used. Choose another name.`,
    };

  // Without a `(start …)`, the start depends on which state is called S.
  const { start, forms, text } = grammar;
  if (start && after.grammar.start?.index !== start.index) {
    const at = forms[0]!.start;
    const startName = start.id === target.key ? name : text.slice(start.nameSpan.start, start.nameSpan.end);
    edits.unshift(insertion(at, `(start ${startName})\n\n`));
  }
  return { edits };
}
