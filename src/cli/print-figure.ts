import { instance } from '@viz-js/viz';
import { bandsFrom, cutIntoBands } from '../diagram/cutting.ts';
import type { FigureStep } from '../diagram/figures/figure-source.ts';
import { networkFigure, type FigureFormat } from '../diagram/figures/network-figure.ts';
import type { NetworkSketch } from '../diagram/geometry.ts';
import { layOutNetwork } from '../diagram/layout.ts';
import { sketchNetworks } from '../diagram/sketch.ts';
import { Fault } from '../engine/diagnostics/diagnostic.ts';
import { outlineOf } from '../engine/grammar/outline.ts';
import { keyOf } from '../engine/lisp/values.ts';
import type { SearchOptions } from '../engine/search/search.ts';
import { listed, quoted } from '../engine/text/phrases.ts';
import { raiseStatus, Refusal, statusOf } from './exit-status.ts';
import { findStep } from './find-step.ts';
import { load, reportDiagnostic, reportFault, reportProblems } from './load.ts';
import { searchOf } from './options.ts';
import { print, progressLine } from './terminal.ts';

const STEP_OPTIONS = ['step', 'start', 'strategy', 'order'] as const;

export interface GraphOptions extends SearchOptions {
  readonly format: FigureFormat;
  readonly network?: string;
  readonly sentence?: string;
  readonly step?: number;
}

function chosen(sketches: readonly NetworkSketch[], name: string | undefined): readonly NetworkSketch[] {
  if (sketches.length === 0) throw new Refusal('the grammar has no states to draw.');
  if (name === undefined) return sketches;
  const found = bandsFrom(sketches, keyOf(name));
  if (found.length > 0) return found;
  const names = sketches.map((sketch) => quoted(sketch.name));
  throw new Refusal(`there is no network ${quoted(name)}. Choose ${listed(names, 'or', 40)}.`);
}

/** Like the page, this draws a grammar that has errors, though it cannot run one. */
export async function printFigure(paths: string[], options: GraphOptions): Promise<void> {
  const loaded = await load(paths);
  const { source, grammar } = loaded;
  const stepOption = STEP_OPTIONS.find((name) => options[name] !== undefined);
  const sentence = options.sentence ?? ((stepOption && source.link?.sentence) || undefined);
  if (stepOption && sentence === undefined)
    throw new Refusal(`--${stepOption} needs a sentence. Give one with -s.`);
  const settings = { ...searchOf(options, source.link), order: options.order, maxSteps: options.maxSteps };

  reportProblems(loaded);
  const sketches = chosen(sketchNetworks(cutIntoBands(outlineOf(grammar))), options.network);

  let step: FigureStep | undefined;
  if (sentence !== undefined) {
    if (grammar.error) return;
    try {
      step = findStep(grammar, sentence, settings, options.step);
    } catch (error) {
      if (error instanceof Fault) return reportFault(loaded, error);
      throw error;
    }
    if (step.view.error) {
      reportDiagnostic(loaded, step.view.error);
      raiseStatus(statusOf(step.view.error));
    }
  }
  const progress = progressLine(process.stderr);
  let figure: string;
  try {
    const viz = await instance();
    const networks = sketches.map((sketch, at) => {
      progress.show(`Laying out sub-network ${at + 1} of ${sketches.length}`);
      return layOutNetwork(viz, sketch);
    });
    progress.show('Writing the figure');
    figure = networkFigure({ networks, step }, options.format);
  } finally {
    progress.clear();
  }
  await print(figure.trimEnd());
}
