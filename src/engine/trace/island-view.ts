import type { IslandEvent } from '../search/island/island-search.ts';
import type { IslandStatistics } from '../search/island/segment.ts';
import type { NamedValue } from './step-view.ts';

/** The island parser just after one event, as plain data. */
export interface IslandsView {
  readonly kind: IslandEvent['kind'] | 'start' | 'error';
  /** The word that the event was about. */
  readonly position: number | null;
  readonly failed: boolean;
  /** Left to right. */
  readonly spans: readonly IslandView[];
  /** Where the island that came of this event begins. */
  readonly latest: number | null;
  readonly statistics: Readonly<Record<keyof IslandStatistics, number>>;
}

export interface IslandView {
  readonly from: number;
  readonly to: number;
  readonly segments: number;
  /** The categories and words predicted at each edge; null at an end of the sentence. */
  readonly left: readonly string[] | null;
  readonly right: readonly string[] | null;
}

/** A segment, by the first way that reached it. */
export interface SegmentView {
  /** Its place in its island, from 0. */
  readonly index: number;
  readonly firstState: string;
  readonly lastState: string;
  readonly from: number;
  /** Whether it is known to start where its level does. */
  readonly begun: boolean;
  readonly registers: readonly NamedValue[];
  readonly waiting: readonly WaitingView[];
  readonly path: readonly SegmentArc[];
}

export interface WaitingView {
  readonly source: string;
  readonly isTest: boolean;
  readonly waitsFor: string;
}

export interface SegmentArc {
  readonly id: string;
  readonly label: string;
  /** The word that it took, if any. */
  readonly word: string | null;
  readonly position: number;
  /** Whether that word joined its island on the left. */
  readonly leftwards: boolean;
}

/** How often an arc was followed. */
export interface ArcCount {
  readonly id: string;
  readonly count: number;
}
