import type { Report } from '../../diagnostics/diagnostic.ts';
import { stateRedefined, undefinedState } from '../../diagnostics/grammar.ts';
import { MOST_GUESSES, nearest } from '../../diagnostics/suggest.ts';
import type { Arc, CatArc, Mention, PopArc, PushArc, VirtualArc, WordArc } from '../../grammar/arc.ts';
import type { Expression, Register, State } from '../../grammar/grammar.ts';
import { Lexicon, spellingOf } from '../../grammar/lexicon.ts';
import { inSequence, type Machine } from '../../grammar/machine.ts';
import type { NotationOptions } from '../../grammar/options.ts';
import type { Code, CompileContext, Dialect } from '../../lisp/dialect.ts';
import { Program } from '../../lisp/program.ts';
import { symbolKey, type Syntax } from '../../lisp/syntax.ts';
import { keyOf, type Value } from '../../lisp/values.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { nameOf, type StateForm } from '../document/shapes.ts';

type Derived =
  | 'id'
  | 'index'
  | 'priority'
  | 'from'
  | 'mentions'
  | 'wordKeys'
  | 'restOf'
  | 'runBefore'
  | 'runActions';

/** What a notation says of an arc. What it leaves out is empty. */
export type ArcParts<A = Arc> = A extends Arc
  ? Pick<A, 'type' | 'label' | 'form'> & Partial<Omit<A, Derived>>
  : never;

/** The parts that only some types of arc have. */
export type OwnParts = Partial<
  Omit<CatArc, 'type'> &
    Omit<WordArc, 'type'> &
    Omit<PushArc, 'type'> &
    Omit<VirtualArc, 'type'> &
    Omit<PopArc, 'type'>
>;

/** What a notation's Lisp needs of the grammar that it is compiled for. */
export interface DialectHost extends Pick<GrammarBuilder, 'options' | 'register' | 'source'> {
  readonly lexicon: Pick<Lexicon, 'category' | 'word'>;
}

const NONE: readonly never[] = [];

const inOrder = (actions: readonly Expression[]) =>
  actions.length > 1 ? inSequence(actions.map(({ code }) => code)) : (actions[0]?.code ?? null);

/** Collects what a notation reads into the one model. */
export class GrammarBuilder {
  readonly states = new Map<string, State>();
  readonly arcs: Arc[] = [];
  readonly registers = new Map<string, Register>();
  readonly lexicon: Lexicon;
  readonly program: Program<Machine>;
  private readonly mentions: Mention[] = [];
  private readonly missingMentions = new Map<State, Span[]>();

  constructor(
    readonly text: string,
    readonly options: NotationOptions,
    dialectOf: (builder: GrammarBuilder) => Dialect<Machine>,
    readonly report: Report,
  ) {
    this.lexicon = new Lexicon(options);
    this.program = new Program(dialectOf(this), report);
  }

  /** Makes the states, with no arcs yet. The last definition of a name wins. */
  declare(forms: readonly StateForm[]): Map<State, StateForm> {
    const latest = new Map<string, StateForm>();
    forms.forEach((form) => {
      const key = keyOf(form.name);
      const earlier = latest.get(key);
      if (earlier && !form.amends)
        this.report(stateRedefined(this.options.stateNoun, form.name, form.nameSpan, earlier.nameSpan));
      latest.set(key, form);
    });
    const declared = new Map<State, StateForm>();
    latest.forEach((form) => declared.set(this.addState(form.name, form.form, form.nameSpan, false), form));
    return declared;
  }

  /** The state that `form` names, which is missing if it has no definition. Null if `form` is not a name. */
  stateNamed(form: Syntax | undefined): State | null {
    const name = nameOf(form);
    if (!form || name === undefined) return null;
    const state = this.states.get(symbolKey(form) ?? keyOf(name)) ?? this.addState(name, form, form, true);
    if (state.missing) this.missingMentions.get(state)!.push(form);
    this.mentions.push({ state, span: spanOf(form) });
    return state;
  }

  register(name: string, key = keyOf(name)): Register {
    let register = this.registers.get(key);
    if (!register) this.registers.set(key, (register = { name }));
    return register;
  }

  /** What a macro makes where an arc or a command stands. Undefined if it faults, which is reported as an error. */
  expand(form: Syntax, isOwn: (key: string) => boolean): Syntax | undefined {
    if (!this.program.hasMacros) return form;
    let faulted = false;
    const expansion = this.program.expand(form, isOwn, (fault) => {
      faulted = true;
      this.report(fault);
    });
    return faulted ? undefined : expansion;
  }

  expression(form: Syntax): Expression {
    const { code, facts } = this.program.compile(form);
    return { code, facts, forms: [form] };
  }

  assemble(forms: readonly Syntax[], build: (context: CompileContext<Machine>) => Code<Machine>): Expression {
    return Object.assign(this.program.compileWith(build), { forms });
  }

  source(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  /** At run time every arc has the fields of all types, in one order, so that the search sees a single shape. */
  addArc(from: State, given: ArcParts, id?: string): void {
    const parts: ArcParts & OwnParts = given;
    const { words = NONE, before = NONE, actions = NONE } = parts;
    const priority = from.arcs.length + 1;
    const arc = {
      id: id ?? `${from.id}#${priority}`,
      index: this.arcs.length,
      priority,
      type: parts.type,
      label: parts.label,
      form: parts.form,
      from,
      to: parts.to ?? null,
      move: parts.move ?? 'stay',
      mentions: this.mentions.splice(0),
      category: parts.category ?? null,
      words,
      wordKeys: words.length > 0 ? words.map((word) => this.addWord(word)) : NONE,
      heldType: parts.heldType ?? null,
      heldHereOnly: parts.heldHereOnly ?? false,
      target: parts.target ?? null,
      targetForm: parts.targetForm ?? null,
      guard: parts.guard ?? null,
      test: parts.test ?? null,
      restOf: null,
      before,
      actions,
      value: parts.value ?? null,
      runBefore: inOrder(before),
      runActions: inOrder(actions),
    } satisfies Required<OwnParts> & Pick<Arc, 'type'>;
    from.arcs.push(arc);
    this.arcs.push(arc);
  }

  reportMissingStates(template: (name: string) => string): void {
    if (this.missingMentions.size === 0) return;
    const { stateNoun } = this.options;
    const defined = [...this.states.values()].filter((state) => !state.missing);
    const names = defined.map((state) => state.name);
    const spans = defined.map(({ span }) => span).toSorted((a, b) => a.start - b.start);
    let guesses = 0;
    for (const [{ name }, places] of this.missingMentions) {
      const at = spanAround(spans, places[0]!)?.end ?? this.text.length;
      const create = {
        title: `Create the ${stateNoun} "${name}"`,
        edits: [{ span: { start: at, end: at }, text: `\n\n${template(this.source(places[0]!))}` }],
      };
      const guess = ++guesses <= MOST_GUESSES ? nearest(name, names) : undefined;
      this.report(undefinedState(stateNoun, name, guess, places, create));
    }
  }

  addImpliedState(name: string, span: Span): State {
    return this.addState(name, span, span, false, true);
  }

  /** Gives the word's key. */
  private addWord(word: Value): string {
    const spelling = spellingOf(word) ?? 'NIL';
    this.lexicon.addArcWord(spelling);
    return keyOf(spelling);
  }

  private addState(name: string, span: Span, nameSpan: Span, missing: boolean, implied = false): State {
    const state: State = {
      id: keyOf(name),
      name,
      index: this.states.size,
      span: spanOf(span),
      nameSpan: spanOf(nameSpan),
      missing,
      implied,
      arcs: [],
      mayCycle: false,
      mayLeftRecurse: false,
    };
    this.states.set(state.id, state);
    if (missing) this.missingMentions.set(state, []);
    return state;
  }
}

/** The one of `spans`, which are in order and apart, that holds `place`. */
export function spanAround(spans: readonly Span[], place: Span): Span | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.end < place.end) low = middle + 1;
    else high = middle;
  }
  const span = spans[low];
  return span && span.start <= place.start ? span : undefined;
}
