import { targetOf, type Arc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { sourceOf } from '../../language/names.ts';
import { rename } from '../../language/rename.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { applyEdits } from '../../text/span.ts';
import { appendArc, arcAt, moveArc, removeArcs } from './arc-order.ts';
import { computesTarget, fieldsOf } from './arc-parts.ts';
import { changeArc } from './change-arc.ts';
import { popValues } from './choices.ts';
import { Draft } from './draft.ts';
import { Expectation } from './expectation.ts';
import { checkField, formsIn, keyOfName, stateName } from './fields.ts';
import { dropUnset, keepAction, mustGather, returnKept } from './keeping.ts';
import { Refused } from './refusal.ts';
import { defineState, makeStart, removeState } from './state-edits.ts';
import { spellingOfState } from './style.ts';
import type { ArcFields, EditResult, NetworkEdit, NewArc } from './types.ts';

export { arcChoices } from './choices.ts';
export type * from './types.ts';

const USUAL_STARTS = ['S', 'S/'];
const NO_FIELDS = { label: '', to: '', test: '', actions: '', value: '' };

/** Null if there is no such arc, or it is of a type that cannot be run, or a macro made it. */
export function arcFieldsOf(grammar: Grammar, arcId: string): ArcFields | null {
  const arc = grammar.arcs.find(({ id }) => id === arcId);
  return arc ? fieldsOf(grammar, arc) : null;
}

/** An edit of the network as edits of its text, in the text's own notation and layout. */
export function editNetwork(grammar: Grammar, edit: NetworkEdit): EditResult {
  if (grammar.options.editRefusal) return { refusal: grammar.options.editRefusal };
  if (!grammar.balanced)
    return {
      refusal:
        'Balance the parentheses in the text first: until then, it is not certain where each arc ends.',
    };
  try {
    const draft = new Draft(grammar);
    const whole = edit.kind === 'changeArc' ? gatheringInLoop(draft, edit) : edit;
    new Editor(draft).make(whole);
    return { edits: draft.edits() };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { refusal: error.message, ...(error.field && { field: error.field }) };
  }
}

type ArcChange = Extract<NetworkEdit, { kind: 'changeArc' }>;

/** An arc that becomes a loop first gives up its register in the draft, and then gathers as a new loop would. */
function gatheringInLoop(draft: Draft, change: ArcChange): ArcChange {
  const { fields } = change;
  const arc = draft.grammar.arcs.find(({ id }) => id === change.arc);
  const old = arc && fieldsOf(draft.grammar, arc);
  const isMoved = fields.to !== undefined && fields.actions === undefined && fields.type !== 'pop';
  if (!old || !isMoved || !mustGather(draft, arc, fields.to) || !isOneForm(old.actions)) return change;
  new Editor(draft).make({ ...change, fields: { actions: '' } });
  const actions = keepAction(draft.grammar, arc.from.id, { ...old, ...fields });
  return { ...change, fields: { ...fields, actions } };
}

/** A push may also have actions that run before it goes down. */
const isOneForm = (text: string) => formsIn(text)?.forms.length === 1;

/** The actions that an arc would have after a change that names none. */
export function actionsAfter(grammar: Grammar, arc: string, fields: Partial<ArcFields>): string {
  const result = editNetwork(grammar, { kind: 'changeArc', arc, fields });
  const after = 'edits' in result ? readGrammar(applyEdits(grammar.text, result.edits)) : grammar;
  return arcFieldsOf(after, arc)?.actions ?? '';
}

/** Makes each change twice, in the text and in what the text is expected to read as. */
class Editor {
  private readonly expected: Expectation;
  /** The arc that has been added or changed. */
  private drawn: Arc | undefined;

  constructor(readonly draft: Draft) {
    this.expected = new Expectation(draft);
  }

  make(edit: NetworkEdit): void {
    const { draft } = this;
    if (edit.kind === 'renameState') return this.rename(this.state(edit.state), edit.name.trim());
    const before = draft.grammar;
    const { start, states } = before;
    if (edit.kind === 'makeStart') makeStart(draft, this.state(edit.state));
    else if (edit.kind === 'addState') this.addState(edit.name.trim());
    else if (edit.kind === 'deleteState') this.deleteState(this.state(edit.state));
    else if (edit.kind === 'addArc') this.addArc(this.state(edit.from), edit.arc);
    else if (edit.kind === 'changeArc') this.changeArc(this.arc(edit.arc), edit.fields);
    else if (edit.kind === 'moveArc') this.moveArc(this.arc(edit.arc), edit.priority);
    else this.deleteArcs([this.arc(edit.arc)]);

    // The start stays where it was, unless the user has just made the state that is the start by custom.
    const [was, now] = [start && draft.state(start.id), draft.grammar.start];
    const isCustom =
      now && USUAL_STARTS.includes(now.id) && !states.has(now.id) && !USUAL_STARTS.includes(was?.id ?? '');
    if (was && !was.missing && !isCustom && edit.kind !== 'makeStart') makeStart(draft, was);
    this.expected.check(draft);
    dropUnset(draft, before);
    if (this.drawn?.to) returnKept(draft, before, this.drawn.from.id, this.drawn.to.id);
  }

  private state(name: string): State {
    const state = this.draft.state(name);
    if (!state)
      throw new Refused(`There is no ${this.draft.grammar.options.stateNoun} "${name}" in the text now.`);
    return state;
  }

  private arc(id: string): Arc {
    const arc = this.draft.grammar.arcs.find((candidate) => candidate.id === id);
    if (!arc) throw new Refused('That arc is no longer in the text.');
    this.draft.checkWritten(arc);
    return arc;
  }

  private define(name: string, near?: string): void {
    defineState(this.draft, name, near);
    if (!this.expected.states.has(keyOfName(name))) this.expected.states.set(keyOfName(name), []);
  }

  private addState(typed: string): void {
    const { grammar } = this.draft;
    const name = stateName(grammar, typed, 'name');
    const known = this.draft.state(keyOfName(name));
    if (known && !known.missing)
      throw new Refused(`There is already a ${grammar.options.stateNoun} "${known.name}".`, 'name');
    this.define(name);
  }

  private rename(state: State, typed: string): void {
    const { grammar } = this.draft;
    if (typed === state.name) return;
    const result = rename(sourceOf(grammar), state.nameSpan.start, stateName(grammar, typed, 'name'));
    if ('refusal' in result) throw new Refused(result.refusal, 'name');
    this.draft.apply(result.edits);
  }

  private deleteState({ id }: State): void {
    const leadsThere = (arc: Arc) => arc.from.id !== id && (arc.to?.id === id || targetOf(arc)?.id === id);
    for (;;) {
      const arcs = [...this.draft.grammar.states.values()].flatMap(
        (state) => state.arcs.findLast(leadsThere) ?? [],
      );
      if (arcs.length === 0) break;
      this.deleteArcs(arcs);
    }
    removeState(this.draft, id);
    this.expected.states.delete(id);
  }

  private deleteArcs(arcs: readonly Arc[]): void {
    for (const arc of arcs) this.draft.checkWritten(arc);
    for (const { from, priority } of arcs) this.expected.states.get(from.id)!.splice(priority - 1, 1);
    removeArcs(this.draft, arcs);
    this.expected.check(this.draft);
  }

  private addArc(from: State, typed: NewArc): void {
    const actions = typed.actions ?? keepAction(this.draft.grammar, from.id, typed);
    const fields = this.checked(from, { ...typed, actions });
    this.define(spellingOfState(this.draft.grammar, from));
    this.expected.check(this.draft);
    appendArc(this.draft, this.state(from.id), fields);
    this.finishArc(from.id, from.arcs.length + 1, fields);
  }

  private changeArc(arc: Arc, typed: Partial<ArcFields>): void {
    const old = fieldsOf(this.draft.grammar, arc);
    if (!old) throw new Refused(`A "${arc.label}" arc can only be changed in the text.`, 'type');
    const wanted = { ...old, ...typed };
    // An arc that begins to take something keeps it, as a new one would.
    const isFresh =
      old.type === 'jump' && wanted.type !== 'jump' && !old.actions && typed.actions === undefined;
    const actions = isFresh ? keepAction(this.draft.grammar, arc.from.id, wanted) : wanted.actions;
    const fields = this.checked(arc.from, { ...wanted, actions }, arc);
    changeArc(this.draft, arc, fields);
    this.finishArc(arc.from.id, arc.priority, fields, old);
  }

  /** Checks the arc as written, and defines the states that it is the first to name. */
  private finishArc(from: string, priority: number, fields: ArcFields, old?: ArcFields): void {
    this.expected.states.get(from)![priority - 1] = fields;
    const arc = (this.drawn = arcAt(this.draft, from, priority));
    this.expected.checkArc(this.draft, arc);
    if (arc.to && fields.to !== old?.to) this.define(fields.to, from);
    if (targetOf(arc) && (fields.label !== old?.label || old.type !== 'push')) this.define(fields.label);
  }

  private moveArc(arc: Arc, priority: number): void {
    const arcs = this.expected.states.get(arc.from.id)!;
    const wanted = Math.min(Math.max(1, Math.round(priority) || 1), arcs.length);
    if (wanted === arc.priority) return;
    for (const other of arc.from.arcs) this.draft.checkWritten(other);
    arcs.splice(wanted - 1, 0, ...arcs.splice(arc.priority - 1, 1));
    moveArc(this.draft, arc, wanted);
  }

  /** The fields as they are to be written. Those that an arc already has are taken as they are. */
  private checked(from: State, typed: ArcFields, arc?: Arc): ArcFields {
    const { grammar, writing } = this.draft;
    const { type } = typed;
    if (!writing.keywords[type]) throw new Refused('This notation has no arc of that type.', 'type');
    const old = arc && fieldsOf(grammar, arc);
    const computed = type === 'push' && !!arc && computesTarget(arc);
    const fields = { type, ...NO_FIELDS };
    for (const field of writing.fieldsOfType(type)) {
      const text =
        field === 'value' && !typed.value.trim() ? popValues(grammar, from)[0]!.text : typed[field];
      const isKept = text && text === old?.[field] && (field !== 'label' || type === old.type);
      fields[field] = isKept ? text : checkField(grammar, type, field, text, computed);
    }
    return fields;
  }
}
