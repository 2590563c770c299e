/** What a notation calls the arcs that change level, and what the narration says that they do. */
export interface ArcWords {
  readonly push: string;
  readonly pop: string;
  /** Before "an NP". */
  readonly pushesFor: string;
  readonly pops: string;
}

/** How a grammar runs and prints. Each notation sets these, and the search knows no more of it. */
export interface NotationOptions {
  readonly name: string;
  /** What messages call a state. */
  readonly stateNoun: 'node' | 'state';
  readonly arcWords: ArcWords;
  readonly upperCase: boolean;
  /** What `*` is on an arc that takes a category, and on one that takes a listed word. */
  readonly starOnCategory: 'root' | 'word';
  readonly starOnWord: 'root' | 'word';
  /** What `*` is in a test: always the current word, or what the arc is about to take. */
  readonly starInTest: 'word' | 'taken';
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
  /** The search has the order of Woods's own parser: see `search/postponing.ts`. */
  readonly postpones?: boolean;
  /** Why drawing, renaming and formatting leave its text alone, if they do. */
  readonly editRefusal?: string;
}
