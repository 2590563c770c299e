import type { GalleryEntry } from './entry.ts';
import { lessons } from './lessons.ts';

/** The grammars that are not lessons. */
export const samples: readonly GalleryEntry[] = [
  {
    file: 'time-flies.atn',
    title: 'Time flies',
    teaches: 'Words of two categories give one sentence two readings.',
    notation: 'on-lisp',
    sentence: 'time flies like an arrow',
    first: true,
  },
  {
    file: 'english.atn',
    title: 'English',
    teaches: 'A full-size grammar that finds who did what to whom.',
    notation: 'woods',
    sentence: 'which book does John believe that Mary will take',
  },
  {
    file: 'moons.atn',
    title: 'Moons',
    teaches: 'A database front end: a question becomes a query, and gets its answer.',
    notation: 'woods',
    sentence: 'which planet has the most moons',
  },
  {
    file: 'russian.atn',
    title: 'Russian',
    teaches: 'Case and free word order, in another script.',
    notation: 'woods',
    sentence: 'старую книгу читает девочка',
  },
  {
    file: 'moved-phrases.atn',
    title: 'Moved phrases',
    teaches: 'Questions and relative clauses: holding, sending and lifting together.',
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
    strategy: 'island',
    order: { kind: 'ranked', ranks: [2, 1, 3, 4, 5] },
  },
  {
    file: 'cascade.atn',
    title: 'Cascade',
    teaches: 'A stage for meaning refuses a wrong attachment as soon as the syntax proposes it.',
    notation: 'woods',
    sentence: 'Ada cut the cake with the knife',
  },
  {
    file: 'no-way-back.atn',
    title: 'No way back',
    teaches: 'The machine that never backs up, and a sentence that it gets wrong.',
    notation: 'matuszek',
    sentence: 'go to the light',
    strategy: 'no-backup',
  },
  {
    file: 'word-endings.atn',
    title: 'Word endings',
    teaches: 'English morphology, and the passive.',
    notation: 'sneps',
    sentence: 'the ponies were brushed by the child',
  },
];

export const gallery: readonly GalleryEntry[] = [...lessons, ...samples];

/** What a first visit opens. */
export const firstSample = gallery.find((entry) => entry.first)!;
