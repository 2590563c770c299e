import type { NotationName } from './outline-types.ts';

/** All that differs between notations once they are read. */
export interface NotationOptions {
  readonly name: NotationName;
  /** What messages call a state. */
  readonly stateNoun: 'node' | 'state';
  readonly upperCase: boolean;
  /** What `*` is on an arc that takes a category, and on one that takes a listed word. */
  readonly starOnCategory: 'root' | 'word';
  readonly starOnWord: 'root' | 'word';
  /** Whether a category arc is taken once for each sense, or once for the word. */
  readonly eachSense: boolean;
  /** The book computes a pop's value before it looks for input left over. */
  readonly popsBeforeEndCheck: boolean;
  readonly nilPopFails: boolean;
  readonly popDropsHeld: boolean;
  /** `*`, and the sense that features are read from, last from arc to arc. */
  readonly lastingStar: boolean;
  readonly dropsEmptySlots: boolean;
  readonly addSplices: boolean;
  readonly wordsAreStrings: boolean;
  readonly levelsCountFromTop: boolean;
}

const woods: NotationOptions = {
  name: 'woods',
  stateNoun: 'state',
  upperCase: false,
  starOnCategory: 'root',
  starOnWord: 'word',
  eachSense: true,
  popsBeforeEndCheck: false,
  nilPopFails: false,
  popDropsHeld: false,
  lastingStar: false,
  dropsEmptySlots: false,
  addSplices: false,
  wordsAreStrings: false,
  levelsCountFromTop: false,
};

export const NOTATIONS: Record<NotationName, NotationOptions> = {
  'on-lisp': {
    ...woods,
    name: 'on-lisp',
    stateNoun: 'node',
    upperCase: true,
    starOnCategory: 'word',
    eachSense: false,
    popsBeforeEndCheck: true,
  },
  woods,
  carroll: { ...woods, name: 'carroll', starOnWord: 'root', dropsEmptySlots: true },
  matuszek: {
    ...woods,
    name: 'matuszek',
    starOnCategory: 'word',
    nilPopFails: true,
    popDropsHeld: true,
    lastingStar: true,
  },
  sneps: {
    ...woods,
    name: 'sneps',
    upperCase: true,
    addSplices: true,
    wordsAreStrings: true,
    levelsCountFromTop: true,
  },
};
