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
];
