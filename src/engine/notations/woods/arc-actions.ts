import type { Expression } from '../../grammar/grammar.ts';
import { reachable, slot } from '../../grammar/graph.ts';
import { headKey, isList, isNil, symbolKey, walk, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import type { GrammarBuilder } from '../building/builder.ts';
import { definesTransmit } from '../building/transmit.ts';
import { CHANGES, isCommentForm, SENDS } from '../document/shapes.ts';

const TRANSMITS = ['TRANSMIT'];

interface Actions {
  readonly before: Expression[];
  readonly actions: Expression[];
}

/** Whether one of the words begins a list in the form itself. */
function holds(form: Syntax | null, words: readonly string[]): boolean {
  if (form?.kind !== 'list') return false;
  if (words.includes(headKey(form) ?? '')) return true;
  for (let i = 0; i < form.items.length; i++) if (holds(form.items[i]!, words)) return true;
  return holds(form.tail, words);
}

const scoped = (expression: Expression, scope: Syntax | undefined): Expression =>
  scope ? Object.assign(expression, { scope }) : expression;

/** Reads an arc's actions, and decides which of a push's run before the descent. */
export class ActionReader {
  private readonly helpers = new Map<string | undefined, ListSyntax>();
  private readonly inHelpers = new Map<readonly string[], boolean>();

  constructor(
    private readonly builder: GrammarBuilder,
    definitions: readonly ListSyntax[],
  ) {
    for (const form of definitions)
      if (headKey(form) === 'DEFUN') this.helpers.set(symbolKey(form.items[1]), form);
  }

  read(forms: readonly Syntax[], isPush: boolean): Actions {
    const read: Actions = { before: [], actions: [] };
    for (let i = 0; i < forms.length; i++) this.add(read, forms[i]!, isPush, false, undefined);
    // An array that has grown keeps spare room.
    return { before: read.before, actions: read.actions.slice() };
  }

  private add(read: Actions, form: Syntax, isPush: boolean, early: boolean, scope: Syntax | undefined): void {
    if (isNil(form) || isCommentForm(form)) return;
    const head = headKey(form);
    if (isList(form) && head === 'SCOPE') {
      for (const inner of form.items.slice(2)) this.add(read, inner, isPush, early, form.items[1]);
      return;
    }
    if (isList(form) && head === '!') {
      for (const inner of form.items.slice(1)) this.add(read, inner, isPush, isPush, scope);
      return;
    }
    const sends = isPush && !early && this.uses(form, SENDS);
    if (
      sends &&
      !SENDS.includes(headKey(this.builder.program.expand(form)) ?? '') &&
      (this.uses(form, CHANGES) || (this.uses(form, TRANSMITS) && !definesTransmit(this.builder.program)))
    ) {
      read.before.push(scoped({ ...this.onlySends(form), runs: 'in-part' }, scope));
      read.actions.push(scoped({ ...this.withoutSends(form), runs: 'in-part' }, scope));
    } else (early || sends ? read.before : read.actions).push(scoped(this.builder.expression(form), scope));
  }

  /** Whether one of the words begins a list in the form, or in a helper or a macro that it calls. */
  private uses(form: Syntax, words: readonly string[]): boolean {
    if (holds(form, words)) return true;
    if (!this.builder.program.hasMacros && !this.someHelperHolds(words)) return false;
    const all = this.wordsIn(form);
    return words.some((word) => all.has(word));
  }

  private someHelperHolds(words: readonly string[]): boolean {
    return slot(this.inHelpers, words, () => [...this.helpers.values()].some((form) => holds(form, words)));
  }

  /** The first word of every list in a form, and in the helpers and macros that it calls. */
  private wordsIn(form: Syntax): Set<string | undefined> {
    const words = new Set<string | undefined>();
    reachable([form], (source) => {
      const expansions: Syntax[] = [];
      walk(source, (inner) => {
        words.add(headKey(inner));
        const expansion = this.builder.program.expand(inner);
        if (expansion !== inner) expansions.push(expansion);
      });
      return [...expansions, ...[...words].map((word) => this.helpers.get(word) ?? null)];
    });
    return words;
  }

  // A form that both sends and sets runs twice, and each run keeps its own half.
  private onlySends(form: Syntax): Expression {
    return this.builder.assemble([form], (context) => {
      const code = context.compile(form);
      return (m, frame) => {
        const { registers, carry, output, globals, captured, star } = m;
        code(m, frame);
        Object.assign(m, {
          registers,
          carry: { ...carry, sent: m.carry.sent },
          output,
          globals,
          captured,
          star,
          aborted: false,
        });
        return null;
      };
    });
  }

  private withoutSends(form: Syntax): Expression {
    return this.builder.assemble([form], (context) => {
      const code = context.compile(form);
      return (m, frame) => {
        const { sent } = m.carry;
        code(m, frame);
        m.carry = { ...m.carry, sent };
        return null;
      };
    });
  }
}
