import type { SlotView } from '../../../engine/grammar/word-slots.ts';
import type { IslandView } from '../../../engine/trace/island-view.ts';
import type { StepView } from '../../../engine/trace/step-view.ts';
import type { WordView } from '../../../worker/messages.ts';

export type Light = 'taken' | 'trying' | 'failing';

/** How a step lights a sentence with alternatives: by typed word, by slot for an empty alternative, and at the end. */
export interface StackLights {
  readonly words: ReadonlyMap<number, Light>;
  readonly empties: ReadonlyMap<number, Light>;
  readonly end: Light | undefined;
}

type Step = Pick<StepView, 'kind' | 'cut' | 'position' | 'taken' | 'islands'>;

export function stackLights(
  words: readonly WordView[],
  slots: readonly SlotView<WordView>[],
  view: Step | null,
): StackLights {
  const lights = { words: new Map<number, Light>(), empties: new Map<number, Light>(), end: undefined };
  if (!view || (view.kind === 'end' && !view.islands)) return lights;
  const light = (position: number | null, how: Light) => {
    const place = position === null ? undefined : words[position]?.place;
    if (place) lights.words.set(place.typed, how);
  };
  const { islands, taken = [], position, kind } = view;
  if (islands) {
    // The islands are outlined. Within them only the newest word is lit.
    for (const at of islands.taking) light(at, 'trying');
    if (islands.failed) for (const at of [islands.position, ...islands.taking]) light(at, 'failing');
    return lights;
  }

  const present = kind === 'parse' ? 'taken' : kind === 'fail' && !view.cut ? 'failing' : 'trying';
  for (const at of taken) light(at, 'taken');
  light(position, present);
  const slotAt = (at: number) => words[at]?.place?.slot ?? Infinity;
  const entered = new Set(taken.map(slotAt));
  const last = taken.length > 0 ? slotAt(taken.at(-1)!) : -1;
  // Passing over a slot is only being tried until a word beyond it has been taken.
  for (const { slot, alternatives } of slots) {
    if (slot >= slotAt(position) || entered.has(slot)) continue;
    if (alternatives.some(({ length }) => length === 0))
      lights.empties.set(slot, slot < last || kind === 'parse' ? 'taken' : 'trying');
    // With no empty alternative, its word went into a compound that began before it.
    else for (const { typed } of alternatives.at(-1)!) lights.words.set(typed, 'taken');
  }
  return { ...lights, end: position < words.length ? undefined : present };
}

/** Which part of an island's outline goes round a slot, as words for the style sheet. */
export function islandPart(
  { alternatives }: SlotView<WordView>,
  islands: readonly IslandView[] = [],
  chosen?: IslandView,
): string | undefined {
  const at = alternatives[0]![0]?.position ?? -1;
  const island = islands.find(({ from, to }) => from <= at && at < to);
  if (!island) return undefined;
  const isLast = at + alternatives.length === island.to;
  return ['in', at === island.from && 'first', isLast && 'last', island.from === chosen?.from && 'chosen']
    .filter(Boolean)
    .join(' ');
}
