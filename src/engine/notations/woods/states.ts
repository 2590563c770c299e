import { malformedArc, strayAtom, unknownArc } from '../../diagnostics/grammar.ts';
import { afterTheEnd, missingTests, needsSneps } from '../../diagnostics/woods.ts';
import type { Move, ArcType } from '../../grammar/arc.ts';
import { sourceLine, type Expression, type State } from '../../grammar/grammar.ts';
import {
  headKey,
  isList,
  isNil,
  symbolKey,
  toValue,
  unquoted,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import { plainText } from '../../text/typography.ts';
import type { ArcParts, GrammarBuilder, OwnParts } from '../building/builder.ts';
import { definesTransmit } from '../building/transmit.ts';
import { ACTION_WORDS, isCommentForm, isEnd, nameOf, namesIn } from '../document/shapes.ts';
import type { ArcReader } from '../notation.ts';
import { ActionReader } from './arc-actions.ts';

export const ARCS = new Map<string, { type: ArcType; shape: string }>([
  ['CAT', { type: 'cat', shape: '(CAT CATEGORY TEST ACTION… (TO STATE))' }],
  ['WRD', { type: 'word', shape: '(WRD WORD TEST ACTION… (TO STATE))' }],
  ['MEM', { type: 'word', shape: '(MEM (WORD…) TEST ACTION… (TO STATE))' }],
  ['TST', { type: 'test', shape: '(TST LABEL TEST ACTION… (TO STATE))' }],
  ['JUMP', { type: 'jump', shape: '(JUMP STATE TEST ACTION…)' }],
  ['PUSH', { type: 'push', shape: '(PUSH STATE TEST ACTION… (TO STATE))' }],
  ['EVPUSH', { type: 'push', shape: '(EVPUSH FORM TEST ACTION… (TO STATE))' }],
  ['VIR', { type: 'virtual', shape: '(VIR TYPE TEST ACTION… (TO STATE))' }],
  ['VIRT', { type: 'virtual', shape: '(VIRT TYPE TEST ACTION… (TO STATE))' }],
  ['POP', { type: 'pop', shape: '(POP VALUE TEST ACTION…)' }],
]);
const SNEPS_ONLY = ['CALL', 'RCALL', 'GROUP', 'TO'];

/** Reads the states of Woods and his heirs. */
export class StateReader implements ArcReader {
  private readonly actions: ActionReader;
  private readonly untested: { head: Syntax; at: number }[] = [];

  constructor(
    protected readonly builder: GrammarBuilder,
    definitions: readonly ListSyntax[],
  ) {
    this.actions = new ActionReader(builder, definitions);
  }

  read(state: State, body: readonly Syntax[]): void {
    const { builder } = this;
    body.forEach((written) => {
      const form = builder.expand(
        written,
        (key) => ARCS.has(key) || SNEPS_ONLY.includes(key) || isCommentForm(written),
      );
      if (!form) return;
      if (isList(form) && form.items.length > 0) {
        if (!isCommentForm(form)) builder.addArc(state, this.arcOf(form));
      } else if (form.kind !== 'atom' || typeof form.value !== 'string')
        builder.report(strayAtom(builder.source(form), form));
    });
  }

  finish(): void {
    const { untested } = this;
    if (untested.length > 0)
      this.builder.report(
        missingTests(
          untested.map(({ head }) => head),
          untested.map(({ at }) => at),
        ),
      );
  }

  private arcOf(form: ListSyntax): ArcParts {
    const { builder } = this;
    const { items } = form;
    const { 0: head, 1: subject } = items;
    const word = headKey(form) ?? '';
    const kind = ARCS.get(word);
    if (!kind) return this.unsupported(form, word);
    const { type, shape } = kind;
    const hasEnd = type !== 'pop' && type !== 'jump';
    const label =
      hasEnd && subject
        ? `${builder.source(head!)} ${sourceLine(builder.text, [subject], 32)}`
        : builder.source(head!);
    const own = subject ? this.subjectOf(word, subject) : undefined;
    if (!own) {
      const part = shape.split(' ')[1]!.replace(/[()…]/g, '').toLowerCase();
      builder.report(malformedArc(form, `this ${word} arc lacks its ${part}`, shape));
    }

    // The test and the actions.
    const middle: Syntax[] = [];
    let endAt = 2;
    for (; endAt < items.length && !(hasEnd && isEnd(items[endAt])); endAt++)
      if (!isCommentForm(items[endAt]!)) middle.push(items[endAt]!);
    const end = items[endAt] as ListSyntax | undefined;
    const lacksTest = !middle[0] || this.isAction(headKey(middle[0]) ?? '');
    if (lacksTest && own) this.untested.push({ head: head!, at: subject!.end });
    const test = lacksTest ? null : this.testOf(middle.shift()!);

    const to = end && builder.stateNamed(end.items[1] && unquoted(end.items[1]));
    if (hasEnd && own && !to) builder.report(malformedArc(form, 'this arc has no destination', shape));
    const strayEnd = !hasEnd && middle.find(isEnd);
    if (strayEnd)
      builder.report(
        malformedArc(form, `a ${word} arc takes no ${sourceLine(builder.text, [strayEnd], 32)}`, shape),
      );
    if (end) this.checkEnd(type, end, items.slice(endAt + 1));
    const { before, actions } = this.actions.read(
      strayEnd ? middle.filter((item) => !isEnd(item)) : middle,
      type === 'push',
    );
    const move = end ? this.moveOf(type, headKey(end)!) : 'stay';
    return Object.assign({ type, label, form, to: to ?? null, move, test, before, actions }, own);
  }

  private isAction(word: string): boolean {
    return ACTION_WORDS.has(word) || (word === 'TRANSMIT' && !definesTransmit(this.builder.program));
  }

  /** What an arc's second item gives it. Undefined if that is not what this kind of arc needs. */
  private subjectOf(word: string, subject: Syntax): OwnParts | undefined {
    const { builder } = this;
    if (word === 'POP') return { value: builder.expression(subject) };
    if (word === 'EVPUSH') {
      const target = headKey(subject) === 'QUOTE' ? builder.stateNamed(unquoted(subject)) : null;
      return target ? { target } : { targetForm: builder.expression(subject) };
    }
    if (isEnd(subject) && word !== 'WRD' && word !== 'MEM') return undefined;
    if (word === 'TST') return {};
    if (word === 'WRD' || word === 'MEM') {
      const words = namesIn(subject)
        .map(toValue)
        .map((value) => (typeof value === 'string' ? plainText(value) : value));
      return words.length > 0 ? { words } : undefined;
    }
    const name = nameOf(unquoted(subject));
    if (name === undefined) return undefined;
    if (word === 'CAT') return { category: builder.lexicon.category(name) };
    if (word === 'JUMP') return { to: builder.stateNamed(unquoted(subject)) };
    if (word === 'PUSH') return { target: builder.stateNamed(unquoted(subject)) };
    return { heldType: keyOf(name), heldHereOnly: word === 'VIRT' };
  }

  private testOf(form: Syntax): Expression | null {
    const scoped =
      isList(form) && headKey(form) === 'SCOPE' && form.items.length === 3 ? form.items : undefined;
    const test = scoped?.[2] ?? form;
    return symbolKey(test) === 'T'
      ? null
      : Object.assign(this.builder.expression(test), scoped && { scope: scoped[1]! });
  }

  private moveOf(type: ArcType, end: string): Move {
    if (end === 'JUMP') return 'stay';
    if (end === 'HOP') return 'hop';
    if (end === 'TO*') return 'advance';
    if (this.builder.options.lastingStar) return 'advance-input';
    return type === 'push' || type === 'virtual' ? 'stay' : 'consume';
  }

  private checkEnd(type: ArcType, end: ListSyntax, after: readonly Syntax[]): void {
    const { builder } = this;
    const extra = end.items.slice(2).filter((item) => !isCommentForm(item));
    const skipped =
      this.skippedInEnd(type, end, extra)[0] ?? after.find((item) => !isCommentForm(item) && !isNil(item));
    if (skipped) builder.report(afterTheEnd(skipped, `(${sourceLine(builder.text, end.items.slice(0, 2))})`));
  }

  /** Of the `extra` items that follow the state in an arc's end, those that mean nothing. */
  protected skippedInEnd(_type: ArcType, _end: ListSyntax, extra: Syntax[]): Syntax[] {
    return extra;
  }

  /** It is still drawn, to wherever it seems to go. */
  private unsupported(form: ListSyntax, word: string): ArcParts {
    const { builder } = this;
    const [head, subject] = form.items;
    const name = sourceLine(builder.text, [head!], 32);
    const isSneps = SNEPS_ONLY.includes(word) && (word !== 'TO' || isList(subject));
    builder.report(
      isSneps ? needsSneps(`a "${name}" arc`, head!) : unknownArc(name, head!, [...ARCS.keys()]),
    );
    const target = word.endsWith('CALL') ? builder.stateNamed(subject) : null;
    const arcs = word === 'GROUP' ? form.items.filter(isList) : [form];
    const ends = arcs.map(
      (arc) => (headKey(arc) === 'JUMP' ? arc : arc.items.slice(1).find(isEnd))?.items[1],
    );
    const [to] = (word === 'TO' && isList(subject) ? [subject.items[0]] : ends).flatMap(
      (end) => builder.stateNamed(end) ?? [],
    );
    return {
      type: 'unsupported',
      label: nameOf(subject) ? `${name} ${nameOf(subject)}` : name,
      form,
      to: to ?? null,
      target,
    };
  }
}
