import type { NotationName } from '../../engine/grammar/outline-types.ts';

export interface GalleryEntry {
  /** Its name in public/grammars. */
  readonly file: string;
  readonly title: string;
  readonly teaches: string;
  readonly notation: NotationName;
  /** The sentence that it opens with. */
  readonly sentence: string;
  /** Shown on a first visit. */
  readonly first?: true;
}

export const gallery: readonly GalleryEntry[] = [
  {
    file: 'three-nodes.atn',
    title: 'Three nodes',
    teaches: 'A first look at nodes, arcs and registers.',
    notation: 'on-lisp',
    sentence: 'owls hoot',
  },
  {
    file: 'time-flies.atn',
    title: 'Time flies',
    teaches: 'Sub-networks, and one sentence with two readings.',
    notation: 'on-lisp',
    sentence: 'time flies like an arrow',
    first: true,
  },
  {
    file: 'garden-path.atn',
    title: 'Garden path',
    teaches: 'Backtracking: the parser guesses wrong, and recovers.',
    notation: 'on-lisp',
    sentence: 'the old man the boats',
  },
  {
    file: 'moved-phrases.atn',
    title: 'Moved phrases',
    teaches: 'Questions, with the hold list and registers sent and lifted.',
    notation: 'woods',
    sentence: 'which sheep did the wolf chase',
  },
  {
    file: 'word-senses.atn',
    title: 'Word senses',
    teaches: 'A dictionary with roots and features, and possessives.',
    notation: 'carroll',
    sentence: "the joiners saw Ada's plank",
  },
  {
    file: 'islands.atn',
    title: 'Islands',
    teaches: 'Parsing outward from any word: easy to please, eager to please.',
    notation: 'carroll',
    sentence: 'John is easy to please',
  },
  {
    file: 'no-way-back.atn',
    title: 'No way back',
    teaches: 'A lasting *, and the machine that never backs up.',
    notation: 'matuszek',
    sentence: 'go to the light',
  },
  {
    file: 'word-endings.atn',
    title: 'Word endings',
    teaches: 'English morphology, and the passive.',
    notation: 'sneps',
    sentence: 'the ponies were brushed by the child',
  },
];
