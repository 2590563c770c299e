import type { IslandEvent } from '../search/island/island-search.ts';
import type { IslandStatistics } from '../search/island/segment.ts';
import type { NamedValue } from './step-view.ts';

/** The island parser just after one event, as plain data. */
export interface IslandsView {
  readonly kind: IslandEvent['kind'] | 'start' | 'error';
  /** The word that the event was about. */
  readonly position: number | null;
  /** The positions of the word that it took, or of that word's alternatives. */
  readonly taking: readonly number[];
  readonly failed: boolean;
  /** Left to right. */
  readonly spans: readonly IslandView[];
  /** Where the island that came of this event begins. */
  readonly latest: number | null;
  /** The saved tests and actions that ran in this event, each once for each state at which it did. */
  readonly ran: readonly SavedRunView[];
  readonly statistics: Readonly<Record<keyof IslandStatistics, number>>;
}

/** What a step shows of the segment that is lit, by the ids of arcs and states. */
export interface LitSegment {
  /** The edge at which it is listed first. */
  readonly side: Side;
  /** The arcs that growing left has added, from right to left. */
  readonly added: readonly string[];
  /** The arcs with a test or action that still waits. */
  readonly saved: readonly string[];
  /** The ends at which it grew. */
  readonly ends: readonly string[];
}

export interface SavedRunView {
  readonly arc: string;
  readonly source: string;
  readonly isTest: boolean;
  /** The name of the state that had been reached on the left. */
  readonly state: string;
  /** Whether it had run at these words in an earlier event, with less context. */
  readonly again: boolean;
  /** How many segments it let through, and how many it ended. */
  readonly passed: number;
  readonly failed: number;
}

export interface IslandView {
  readonly from: number;
  readonly to: number;
  /** Its first and last words. */
  readonly label: string;
  /** How many are listed at its right edge, and at its left. */
  readonly segments: number;
  readonly leftSegments: number;
  /** The categories and words predicted at each edge; null at an end of the sentence. */
  readonly left: readonly string[] | null;
  readonly right: readonly string[] | null;
}

export type Side = 'left' | 'right';

/** A segment, by one of the paths that reach it. */
export interface SegmentView {
  /** Its place at its edge, from 0. */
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
  readonly arc: string;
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
