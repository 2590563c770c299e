import { isList, isNil, symbolKey, type Syntax } from '../../lisp/syntax.ts';

/** A top-level form, and how much text outside parentheses shares its line. */
export interface Placed {
  readonly form: Syntax;
  /** `beside` a label or before a remark, or `within` a sentence. */
  readonly prose: 'none' | 'beside' | 'within';
}

/** In 1972 these stood before their arguments, with no parentheses around both. */
const CALLS_OF_1972 = new Set(['DEFINE*', 'LEXICON', 'GRAMMAR', 'TRACEPARSE', 'CLEARREGS']);

const LINE_BREAK = /[\r\n\f]/;

export function placeForms(text: string, read: readonly Syntax[]): Placed[] {
  const shareLine = (first: Syntax | undefined, second: Syntax | undefined) =>
    first !== undefined &&
    second !== undefined &&
    text[first.end] !== '\n' &&
    !LINE_BREAK.test(text.slice(first.end, second.start));
  // A number is that of a line or a page.
  const isText = (form: Syntax | undefined) =>
    form?.kind === 'atom' && form.value !== null && typeof form.value !== 'number';

  /** The call that begins at `i`, unless it is prose, as in `the lexicon (see below)`. */
  const callAt = (i: number, before: Syntax | undefined): Syntax | undefined => {
    if (isList(read[i])) return undefined;
    const [form, next, after] = [read[i]!, read[i + 1], read[i + 2]];
    const key = symbolKey(form) ?? '';
    if (!CALLS_OF_1972.has(key) || !next || !(isList(next) || isNil(next))) return undefined;
    const parts = isList(next) ? next.items : [];
    const isProse =
      (shareLine(before, form) && /\p{L}/u.test(symbolKey(before) ?? '')) ||
      (shareLine(next, after) && isText(after) && !CALLS_OF_1972.has(symbolKey(after) ?? '')) ||
      (key === 'GRAMMAR' ? parts.length > 1 : key === 'LEXICON' && parts.length > 0);
    const takesLists = key === 'DEFINE*' || key === 'LEXICON';
    if (isProse && !(takesLists && parts.some(isList))) return undefined;
    const items = [form, ...(key === 'GRAMMAR' && isList(next) ? parts : [next])];
    return { kind: 'list', items, tail: null, start: form.start, end: next.end };
  };

  const placed: Placed[] = [];
  let line: Syntax[] = [];
  for (let i = 0; i < read.length; i++) {
    const before = line[line.length - 1];
    const call = callAt(i, before);
    const form = call ?? read[i]!;
    if (call) i++;
    if (shareLine(before, form)) line.push(form);
    else {
      placeLine();
      line = [form];
    }
  }
  placeLine();
  return placed;

  function placeLine(): void {
    if (line.length === 1 && isList(line[0])) return void placed.push({ form: line[0], prose: 'none' });
    const words = line.filter(isText).length;
    let before = 0;
    for (const form of line) {
      if (isText(form)) before++;
      const isWithin =
        (before > 1 || (before === 1 && words > 1)) && !LINE_BREAK.test(text.slice(form.start, form.end));
      placed.push({ form, prose: words === 0 ? 'none' : isWithin ? 'within' : 'beside' });
    }
  }
}
