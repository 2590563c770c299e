// LUNAR's arcs. Each has its subject second and its test third, always, and ends at its first TO or JUMP.
import { malformedArc, strayAtom, unknownArc } from '../../diagnostics/grammar.ts';
import { lispFault } from '../../diagnostics/lisp.ts';
import { arcLeadsNowhere } from '../../diagnostics/lunar.ts';
import type { ArcType } from '../../grammar/arc.ts';
import type { Expression, State } from '../../grammar/grammar.ts';
import type { Machine } from '../../grammar/machine.ts';
import { printBrief } from '../../lisp/printer.ts';
import {
  headKey,
  isList,
  isNil,
  symbolKey,
  toValue,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import type { ArcParts, GrammarBuilder, OwnParts } from '../building/builder.ts';
import { nameOf } from '../document/shapes.ts';
import type { ArcReader } from '../notation.ts';
import { ARCS as WOODS_ARCS } from '../woods/states.ts';

const ARCS = new Map<string, { type: ArcType; shape: string }>([
  ...[...WOODS_ARCS].filter(([word]) => word !== 'EVPUSH' && word !== 'VIRT'),
  ['DO', { type: 'test', shape: '(DO ACTION… (TO STATE))' }],
  ['POP', { type: 'pop', shape: '(POP VALUE TEST)' }],
  ['SPOP', { type: 'pop', shape: '(SPOP VALUE TEST)' }],
]);

const isOneOf =
  (...keys: string[]) =>
  (form: Syntax | undefined) =>
    keys.includes(headKey(form) ?? '');
const isComment = isOneOf('COMMENT', '*');
const isEnd = isOneOf('TO', 'JUMP');
const isSend = isOneOf('SENDR', 'SENDRQ');

/** Where an action stands: before a push goes down, after it comes back, or on another arc. */
type Stage = 'before' | 'after' | 'plain';

export class LunarArcReader implements ArcReader {
  constructor(private readonly builder: GrammarBuilder) {}

  read(state: State, body: readonly Syntax[]): void {
    const { builder } = this;
    for (const form of body) {
      if (!isList(form) || form.items.length === 0) builder.report(strayAtom(builder.source(form), form));
      else if (!isComment(form)) builder.addArc(state, this.arcOf(state, form));
    }
  }

  private arcOf(state: State, form: ListSyntax): ArcParts {
    const { builder } = this;
    const word = headKey(form) ?? '';
    const kind = ARCS.get(word);
    if (!kind) {
      const name = printBrief(toValue(form.items[0]!), true, 32);
      builder.report(unknownArc(name, form.items[0]!, [...ARCS.keys()]));
      return { type: 'unsupported', label: name, form };
    }
    const { type, shape } = kind;
    const [subject, test] = word === 'DO' ? [] : form.items.slice(1);
    const own = word === 'DO' ? {} : subject && test && this.subjectOf(type, subject);
    if (!own) builder.report(malformedArc(form, `this ${word} arc lacks its subject or its test`, shape));
    const hasEnd = type !== 'pop' && type !== 'jump';
    const label = hasEnd && subject ? `${word} ${printBrief(toValue(subject), true, 32)}` : word;
    const common = {
      type,
      label,
      form,
      test: test && symbolKey(test) !== 'T' ? builder.expression(test) : null,
    };
    const rest =
      type === 'pop' ? [] : form.items.slice(word === 'DO' ? 1 : 3).filter((item) => !isComment(item));
    if (!hasEnd) return Object.assign({ ...common, actions: this.actions(rest, 'plain') }, own);

    const end = rest.find(isEnd) as ListSyntax | undefined;
    const to = end && builder.stateNamed(end.items[1]);
    if (!to) {
      // With a test of NIL it is meant to be dead: to have a CAT CONJ arc at all keeps SYSCONJ away.
      if (own && !isNil(test)) builder.report(arcLeadsNowhere(form, shape));
      const never = builder.assemble(test ? [test] : [], () => () => null);
      return Object.assign({ ...common, test: never, to: state, move: 'consume' as const }, own);
    }
    const actions = rest.slice(0, rest.indexOf(end));
    const push = this.pushOf(type, actions);
    const stays = push !== null || type === 'virtual' || headKey(end) === 'JUMP';
    const parts = { ...common, to, move: stays ? ('stay' as const) : ('consume' as const) };
    return Object.assign(parts, own, push ?? { actions: this.actions(actions, 'plain') });
  }

  private subjectOf(type: ArcType, subject: Syntax): OwnParts | undefined {
    const { builder } = this;
    if (type === 'pop') return { value: builder.expression(subject) };
    if (type === 'test') return {};
    if (type === 'word') return { words: (isList(subject) ? subject.items : [subject]).map(toValue) };
    const name = nameOf(subject);
    if (name === undefined) return undefined;
    if (type === 'cat') return { category: builder.lexicon.category(name) };
    if (type === 'virtual') return { heldType: keyOf(name) };
    return type === 'jump' ? { to: builder.stateNamed(subject) } : { target: builder.stateNamed(subject) };
  }

  /** The parts of a push, which a TST with a PUSH among its actions is too. Null for any other arc. */
  private pushOf(
    type: ArcType,
    forms: readonly Syntax[],
  ): (OwnParts & Partial<Pick<ArcParts, 'type' | 'label'>>) | null {
    const halves = (before: readonly Syntax[], after: readonly Syntax[]) => ({
      before: this.actions(before, 'before'),
      actions: this.actions(after, 'after'),
    });
    if (type === 'push') {
      const early = headKey(forms[0]) === '!' ? (forms[0] as ListSyntax).items.slice(1) : null;
      const others = early ? forms.slice(1) : forms;
      const sends = others.findIndex((form) => !isSend(form));
      const count = sends < 0 ? others.length : sends;
      return halves([...(early ?? []), ...others.slice(0, count)], others.slice(count));
    }
    const at = type === 'test' ? forms.findIndex(isOneOf('PUSH')) : -1;
    const target = at < 0 ? null : this.builder.stateNamed((forms[at] as ListSyntax).items[1]);
    return (
      target && {
        type: 'push',
        label: `PUSH ${target.name}`,
        target,
        ...halves(forms.slice(0, at), forms.slice(at + 1)),
      }
    );
  }

  private actions(forms: readonly Syntax[], stage: Stage): Expression[] {
    return forms.map((form, i) => {
      const written = this.builder.expression(form);
      // What is sent lasts only until the end of its arc.
      const dropsSent = stage !== 'before' && i === forms.length - 1;
      const action: Expression = {
        ...written,
        code(m, frame) {
          m.interruption = null;
          const value = written.code(m, frame);
          noteInterruption(m, action, stage);
          if (dropsSent && m.carry.sent !== null) m.carry = { ...m.carry, sent: null };
          return value;
        },
      };
      return action;
    });
  }
}

function noteInterruption({ interruption }: Machine, action: Expression, stage: Stage): void {
  if (interruption === null) return;
  interruption.after = action;
  if (stage === 'after' || (stage === 'before' && interruption.descent))
    throw lispFault(
      action.forms[0]!,
      stage === 'after'
        ? 'an arc cannot be suspended, or go down again, once its push has come back'
        : 'an arc that is about to push cannot go down for another phrase first',
    );
}
