// Most keys change one state. Its definition is then read alone, so that the picture need not wait for the whole
// text, the dictionary and the checks. The full reading follows, and has the last word.
import { groupStates } from '../../engine/grammar/networks.ts';
import type { GrammarOutline, Networks, StateOutline } from '../../engine/grammar/outline-types.ts';
import { outlineOf } from '../../engine/grammar/outline.ts';
import { readGrammar } from '../../engine/notations/read-grammar.ts';
import { minimalEdit } from '../../engine/text/minimal-edit.ts';
import type { Span } from '../../engine/text/span.ts';

/** The networks of `after`, given the outline of `before`. Null unless they differ only inside one state. */
export function networksAfterEdit(outline: GrammarOutline, before: string, after: string): Networks | null {
  if (!outline.balanced || outline.imported) return null;
  const { span: changed } = minimalEdit(before, after);
  const old = outline.states.find(
    ({ missing, span }) => !missing && span.start < changed.start && changed.end < span.end,
  );
  if (!old) return null;
  const { start, end } = old.span;
  const growth = after.length - before.length;

  // A state that reads otherwise when it is alone depends on the rest of the text, as through a macro.
  const [asItWas] = readAlone(before, old.span, outline.notation);
  if (JSON.stringify(asItWas?.arcs) !== JSON.stringify(old.arcs)) return null;
  const [edited, ...named] = readAlone(after, { start, end: end + growth }, outline.notation);
  if (edited?.id !== old.id || edited.arcs.some(({ type }) => type === 'unsupported')) return null;

  const others = outline.states
    .filter((state) => state === old || state.span.start < start || state.span.start >= end)
    .map((state) => (state === old ? edited : state.span.start < start ? state : moved(state, growth)));
  const states = new Map(others.filter(({ missing }) => !missing).map((state) => [state.id, state]));
  const mentions = [...others.filter(({ missing }) => missing), ...named];
  for (const state of mentions.toSorted((a, b) => a.span.start - b.span.start))
    if (!states.has(state.id)) states.set(state.id, state);
  return regrouped([...states.values()], outline);
}

/** The state that is defined at `span`, and then those that it names. Empty if that is not one whole state. */
function readAlone(text: string, { start, end }: Span, notation: string): StateOutline[] {
  const grammar = readGrammar(`${text.slice(start, end)}\n(notation ${notation})`);
  const { states, balanced } = outlineOf(grammar);
  const [first] = states;
  const isWhole = balanced && first?.span.start === 0 && first.span.end === end - start;
  return isWhole && states.every((state) => state.missing === (state !== first))
    ? states.map((state) => moved(state, start))
    : [];
}

function moved(state: StateOutline, by: number): StateOutline {
  const move = ({ start, end }: Span): Span => ({ start: start + by, end: end + by });
  const arcs = state.arcs.map((arc) => ({ ...arc, span: move(arc.span) }));
  return { ...state, span: move(state.span), nameSpan: move(state.nameSpan), arcs };
}

interface Node {
  readonly state: StateOutline;
  readonly index: number;
  readonly arcs: { from: Node; to: Node | null; pushes: Node | null }[];
}

/** Divides the states into sub-networks afresh. Null if one that is named is not among them. */
function regrouped(
  states: readonly StateOutline[],
  { start: startId, stages: stageIds = [] }: GrammarOutline,
): Networks | null {
  const nodes = states.map((state, index): Node => ({ state, index, arcs: [] }));
  const byId = new Map<string | null, Node | null>(nodes.map((node) => [node.state.id, node]));
  byId.set(null, null);
  for (const from of nodes)
    for (const arc of from.state.arcs) {
      const [to, pushes] = [byId.get(arc.to), byId.get(arc.pushes)];
      if (to === undefined || pushes === undefined) return null;
      from.arcs.push({ from, to, pushes });
    }
  const start = byId.get(startId);
  const stages = stageIds.flatMap((id) => byId.get(id) ?? []);
  if (!start || stages.length < stageIds.length) return null;

  const arcs = nodes.flatMap((node) => node.arcs);
  const groups = groupStates(nodes, arcs, start, ({ pushes }) => pushes, stages);
  const homes = new Map(groups.flatMap((group) => group.states.map((node) => [node, group.entry.state.id])));
  const entries = new Set([start, ...stages, ...arcs.map(({ pushes }) => pushes)]);
  return {
    networks: groups.map(({ entry: { state }, states: members, stage }) => ({
      id: state.id,
      name: state.name,
      states: members.map((node) => node.state.id),
      ...(stage && { stage }),
    })),
    states: nodes.map((node) => ({ ...node.state, network: homes.get(node)!, entry: entries.has(node) })),
    balanced: true,
  };
}
