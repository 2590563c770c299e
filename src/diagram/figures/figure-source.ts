import type { WordView } from '../../engine/grammar/sentence.ts';
import type { StepView } from '../../engine/trace/step-view.ts';
import type { NetworkShape, Point } from '../geometry.ts';
import { litParts, type LitParts } from '../step-lights.ts';

export interface FigureStep {
  readonly view: StepView;
  readonly words: readonly Pick<WordView, 'text' | 'place'>[];
}

/** All that a figure depends on, in any format. */
export interface FigureSource {
  readonly networks: readonly NetworkShape[];
  /** How far each dragged state lies from the place that the layout gave it, by state id. */
  readonly offsets?: ReadonlyMap<string, Point>;
  /** Gives the lights, their key and the caption. */
  readonly step?: FigureStep;
  /** Names the figure for a screen reader. It is not drawn. */
  readonly title?: string;
}

export const lightsOf = ({ step }: FigureSource): LitParts =>
  step ? litParts(step.view) : { arcs: new Map(), states: new Map() };

export const titleOf = ({ title, networks }: FigureSource): string =>
  title ?? (networks.length === 1 ? `The network ${networks[0]!.name}` : 'An augmented transition network');
