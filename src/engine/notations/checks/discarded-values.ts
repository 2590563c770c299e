import type { Report } from '../../diagnostics/diagnostic.ts';
import { discardedValue } from '../../diagnostics/lisp.ts';
import { actionsBefore, expressionsOf } from '../../grammar/arc.ts';
import {
  headKey,
  isList,
  isSymbol,
  symbolKey,
  walk,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import type { GrammarBuilder } from '../building/builder.ts';

/** Elsewhere the first eight change their argument. The rest are mistaken for functions that do. */
const COPYING = new Set(
  `SORT STABLE-SORT NREVERSE DELETE DELETE-IF DELETE-IF-NOT DELETE-DUPLICATES NCONC
  REVERSE REMOVE REMOVE-IF REMOVE-IF-NOT REMOVE-DUPLICATES SUBST SUBSTITUTE APPEND ADJOIN`.split(/\s+/),
);

const copies = (form: Syntax): boolean =>
  isList(form) && (COPYING.has(headKey(form) ?? '') || form.items.some(copies));

const itemsOf = (form: Syntax | undefined) => (isList(form) ? form.items : []);

/** Warns of each call, in the arcs or in what they reach, that makes a list which nothing keeps. */
export function reportDiscardedValues(
  { arcs, program: { hasMacros } }: Pick<GrammarBuilder, 'arcs' | 'program'>,
  definitions: readonly ListSyntax[],
  report: Report,
): void {
  const finder = new DiscardFinder(definitions, report);
  for (const arc of arcs) {
    if (definitions.length === 0 && !hasMacros && !copies(arc.form)) continue;
    const actions = new Set([...actionsBefore(arc), ...arc.actions]);
    for (const expression of expressionsOf(arc))
      for (const form of expression.forms) finder.visit(form, !actions.has(expression));
  }
  finder.reachFunction('TYPES', true);
  finder.finish();
}

/** Follows whether each form's value is kept. A form that it does not know keeps those of its arguments. */
class DiscardFinder {
  private readonly helpers = new Map<string | undefined, ListSyntax>();
  private readonly globals = new Map<string | undefined, ListSyntax>();
  /** Definitions that were reached: the second set for nothing but their effects. */
  private readonly reached = [new Set<ListSyntax>(), new Set<ListSyntax>()] as const;
  /** A queue, so that a long chain of helpers does not deepen the stack. */
  private readonly waiting: (() => void)[] = [];
  private locals = new Set<string | undefined>();

  constructor(
    definitions: readonly ListSyntax[],
    private readonly report: Report,
  ) {
    for (const form of definitions)
      (headKey(form) === 'DEFUN' ? this.helpers : this.globals).set(symbolKey(form.items[1]), form);
  }

  finish(): void {
    for (const job of this.waiting) job();
  }

  reachFunction(key: string | undefined, kept: boolean): void {
    this.reach(this.helpers.get(key), kept, (items) => this.body(items.slice(3), kept));
  }

  visit(form: Syntax | undefined, kept: boolean): void {
    if (isSymbol(form))
      return this.reach(this.globals.get(form.value.key), true, (items) => this.visit(items[2], true));
    if (!isList(form) || form.items.length === 0) return;
    const head = form.items[0]!;
    const args = form.items.slice(1);
    const key = symbolKey(head);
    if (isList(head)) this.visitFunction(head, kept);
    else if (this.helpers.has(key)) this.reachFunction(key, kept);
    else if (this.visitSpecial(key, args, kept)) return;
    else if (!kept && isSymbol(head) && COPYING.has(head.value.key) && !this.locals.has(key))
      this.report(discardedValue(head.value.name, form));
    this.each(args, true);
  }

  private reach(
    definition: ListSyntax | undefined,
    kept: boolean,
    visit: (items: readonly Syntax[]) => void,
  ): void {
    const seen = this.reached[kept ? 0 : 1];
    if (!definition || seen.has(definition)) return;
    seen.add(definition);
    this.waiting.push(() => visit(definition.items));
  }

  private each(forms: readonly Syntax[], kept: boolean): void {
    for (const form of forms) this.visit(form, kept);
  }

  private body(forms: readonly Syntax[], kept: boolean): void {
    for (const [i, form] of forms.entries()) this.visit(form, kept && i === forms.length - 1);
  }

  /** `kept` is said of the function's results. */
  private visitFunction(form: Syntax | undefined, kept: boolean): void {
    const [head, inner, ...rest] = itemsOf(form);
    const key = symbolKey(head);
    if (key === 'LAMBDA') this.body(rest, kept);
    else if (key !== 'FUNCTION' && key !== 'QUOTE') this.visit(form, true);
    else if (isSymbol(inner)) this.reachFunction(inner.value.key, kept);
    else if (key === 'FUNCTION') this.visitFunction(inner, kept);
  }

  private visitSpecial(key: string | undefined, args: readonly Syntax[], kept: boolean): boolean {
    const first = args[0];
    const rest = args.slice(1);
    switch (key) {
      case 'QUOTE':
        if (isSymbol(first)) this.reachFunction(first.value.key, true);
        break;
      case 'SETRQ':
      case 'SENDRQ':
      case 'COMMENT':
        break;
      case 'QUASIQUOTE':
        if (first)
          walk(
            first,
            (inner) => headKey(inner)?.startsWith('UNQUOTE') && this.visit(itemsOf(inner)[1], true),
          );
        break;
      case 'BUILDQ':
        this.each(rest, true);
        break;
      case 'FUNCTION':
        if (isSymbol(first)) this.reachFunction(first.value.key, true);
        else this.visitFunction(first, true);
        break;
      case 'LAMBDA':
        this.body(rest, true);
        break;
      case 'MAPC':
      case 'MAPL':
      case 'MAPCAR':
      case 'FUNCALL':
      case 'APPLY':
        this.visitFunction(first, kept && key !== 'MAPC' && key !== 'MAPL');
        this.each(rest, true);
        break;
      case 'PROGN':
      case '!':
        this.body(args, kept);
        break;
      case 'BLOCK':
      case 'SCOPE':
        this.body(rest, kept);
        break;
      case 'PROG1':
      case 'PROG2':
        for (const [i, form] of args.entries()) this.visit(form, kept && i === (key === 'PROG1' ? 0 : 1));
        break;
      case 'AND':
      case 'OR':
        for (const [i, form] of args.entries()) this.visit(form, kept || i < args.length - 1);
        break;
      case 'IF':
        this.visit(first, true);
        this.each(rest, kept);
        break;
      case 'WHEN':
      case 'UNLESS':
        this.visit(first, true);
        this.body(rest, kept);
        break;
      case 'COND':
        for (const [test, ...forms] of args.map(itemsOf)) {
          this.visit(test, true);
          this.body(forms, kept);
        }
        break;
      case 'CASE':
      case 'ECASE':
      case 'TYPECASE':
      case 'ETYPECASE':
        this.visit(first, true);
        for (const clause of rest) this.body(itemsOf(clause).slice(1), kept);
        break;
      case 'LET':
      case 'LET*':
        for (const binding of itemsOf(first)) this.visit(itemsOf(binding)[1], true);
        this.body(rest, kept);
        break;
      case 'DESTRUCTURING-BIND':
      case 'MULTIPLE-VALUE-BIND':
        this.visit(rest[0], true);
        this.body(rest.slice(1), kept);
        break;
      case 'DOLIST':
      case 'DOTIMES':
        this.each(itemsOf(first).slice(1), true);
        this.each(rest, false);
        break;
      case 'DO':
      case 'DO*':
      case 'PROG':
      case 'PROG*':
        for (const binding of itemsOf(first)) this.each(itemsOf(binding).slice(1), true);
        if (key.startsWith('DO')) this.each(itemsOf(rest.shift()), true);
        this.each(rest, false);
        break;
      case 'LOOP': {
        let acts = true;
        for (const part of args)
          if (isList(part)) this.visit(part, !acts);
          else {
            acts = /^:?(DO|DOING|INITIALLY|FINALLY)$/.test(symbolKey(part) ?? '');
            this.visit(part, true);
          }
        break;
      }
      case 'FLET':
      case 'LABELS':
        this.visitLocalFunctions(itemsOf(first), rest, kept);
        break;
      default:
        return false;
    }
    return true;
  }

  private visitLocalFunctions(functions: readonly Syntax[], body: readonly Syntax[], kept: boolean): void {
    const outer = this.locals;
    this.locals = new Set([...outer, ...functions.map(headKey)]);
    for (const definition of functions) this.body(itemsOf(definition).slice(2), true);
    this.body(body, kept);
    this.locals = outer;
  }
}
