import type { Arc } from '../../grammar/arc.ts';
import { shownName, type Grammar } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import type { PathLink } from '../../search/path.ts';
import { heldFor } from '../../search/take-arc.ts';
import { sensesFor } from '../../trace/senses.ts';
import { printShort } from '../../trace/step.ts';

/** Enough of a link to find it again in another search of the same sentence. */
export interface Turn extends Pick<PathLink, 'arc' | 'choice'> {
  readonly position: number;
}

/** One link of a parse's chain, as plain data: an arc, the word that it took, and the state that it reached. */
export interface HistoryLink extends Turn {
  readonly label: string;
  readonly priority: number;
  /** The state that it leaves, by id and by name. */
  readonly state: string;
  readonly stateName: string;
  /** Null for the last pop. */
  readonly reached: string | null;
  readonly word: string | null;
  readonly depth: number;
  /** What it chose, if it had several senses or held items to choose from. */
  readonly chose: string | null;
}

export function describeLink(grammar: Grammar, sentence: Sentence, link: PathLink): HistoryLink {
  const arc = link.taken;
  return {
    arc: arc.id,
    choice: link.choice,
    label: arc.label,
    priority: arc.priority,
    state: arc.from.id,
    stateName: shownName(grammar.options, arc.from.name),
    reached: link.after && shownName(grammar.options, link.after.state.name),
    position: link.from,
    word: link.to > link.from ? sentence.words[link.from]!.text : null,
    depth: link.depth,
    chose: describeChoice(grammar, sentence, link, arc),
  };
}

function describeChoice(grammar: Grammar, sentence: Sentence, { before, choice }: PathLink, arc: Arc) {
  if (arc.type === 'virtual') {
    const held = heldFor(before, arc);
    return held.length > 1 ? `held item ${choice + 1}, ${printShort(grammar, held[choice]!.value)}` : null;
  }
  const senses = sensesFor(grammar, sentence, before, arc);
  const sense = senses[choice];
  if (!sense || senses.length < 2) return null;
  // Only the features that tell this sense from another. SNePS lists the root among them.
  const features = [...sense.features].flatMap(([key, { name, value }]) => {
    const shown = printShort(grammar, value);
    const shared = senses.every(
      (other) => printShort(grammar, other.features.get(key)?.value ?? null) === shown,
    );
    return shared || key === 'ROOT' ? [] : [`${shownName(grammar.options, name)} = ${shown}`];
  });
  return `sense ${choice + 1} (${[printShort(grammar, sense.root), ...features].join(', ')})`;
}

/** The first place at which two paths differ, or null if they agree as far as both go. */
export function forkOf(one: readonly Turn[], other: readonly Turn[]): number | null {
  const at = one.findIndex(
    ({ arc, choice, position }, i) =>
      arc !== other[i]?.arc || choice !== other[i].choice || position !== other[i].position,
  );
  return at >= 0 && at < other.length ? at : null;
}
