import { editor as monaco, Range } from 'monaco-editor/editor';
import { litParts, type ArcLight } from '../../../../diagram/step-lights.ts';
import type { GrammarOutline } from '../../../../engine/grammar/outline-types.ts';
import type { Span } from '../../../../engine/text/span.ts';
import { currentOutline, useAnalysis } from '../../../session/stores/analysis.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { rangeOf, type Binding, type Model } from './ranges.ts';

type Light = 'taken' | 'failed' | 'waiting' | 'pointed';

/** The lights of the network that the text shows too: what the step did, and the pushes that wait. */
const LIGHTS: Partial<Record<ArcLight, Light>> = {
  taken: 'taken',
  failed: 'failed',
  cut: 'pointed',
  waiting: 'waiting',
  ran: 'taken',
};

/** For this long after an edit, the user is taken to be typing. */
const TYPING_MS = 2000;

/** The editor follows a step a little after the network, so that the two are not drawn in one long frame. */
const STEP_DELAY_MS = 50;

const arcSpans = new WeakMap<GrammarOutline, Map<string, Span>>();

function rangeOfArc(model: Model, arc: string | null): Range | null {
  const outline = currentOutline();
  if (!outline || arc === null) return null;
  const spans =
    arcSpans.get(outline) ??
    new Map(outline.states.flatMap(({ arcs }) => arcs.map(({ id, span }) => [id, span])));
  arcSpans.set(outline, spans);
  const span = spans.get(arc);
  return span ? rangeOf(model, span) : null;
}

function decorate(range: Range, light: Light, isStep: boolean): monaco.IModelDeltaDecoration[] {
  const stickiness = monaco.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  const className = `editor-lit editor-${light}`;
  const lines = { range, options: { stickiness, className, isWholeLine: true } };
  const glyph = {
    range: Range.fromPositions(range.getStartPosition()),
    options: { stickiness, glyphMarginClassName: `editor-glyph editor-${light}` },
  };
  if (light === 'waiting' && !isStep) return [glyph];
  return light === 'pointed' ? [lines] : [lines, glyph];
}

/** Lights the stepper's arc, the pushes that wait on the stack, and the arcs pointed at elsewhere on the page. */
export const bindLitArcs: Binding = (editor) => {
  const decorations = editor.createDecorationsCollection();
  let editedAt = -Infinity;
  editor.onDidChangeModelContent(() => (editedAt = performance.now()));

  const light = () => {
    const model = editor.getModel();
    // While the analysis lags, Monaco moves the old decorations along with the text.
    if (!model || !currentOutline()) return;
    const { view } = useStepper.getState();
    const lit = new Map<string, Light>();
    for (const arc of useSelection.getState().pointedArcs) lit.set(arc, 'pointed');
    for (const [arc, how] of view ? litParts(view).arcs : []) {
      const light = LIGHTS[how === 'saved' && arc === view?.arc ? 'taken' : how];
      if (light) lit.set(arc, light);
    }
    decorations.set(
      [...lit].flatMap(([arc, kind]) => {
        const range = rangeOfArc(model, arc);
        return range ? decorate(range, kind, arc === view?.arc) : [];
      }),
    );
  };

  const follow = () => {
    const { view, arrival } = useStepper.getState();
    const model = editor.getModel();
    // An edit restarts the search, and that jump must not take the writer away from the cursor.
    const typing = editor.hasTextFocus() && (arrival === 'jump' || performance.now() - editedAt < TYPING_MS);
    const range = model && view && !typing && rangeOfArc(model, view.arc);
    if (range) editor.revealRangeInCenterIfOutsideViewport(range);
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  let moved = false;
  const catchUp = () => {
    light();
    if (moved) follow();
    // Monaco would otherwise build its lines in the next frame, on top of the painting.
    editor.render();
    [timer, moved] = [undefined, false];
  };

  light();
  follow();
  const stops = [
    useAnalysis.subscribe((now, before) => now.outline !== before.outline && light()),
    useSelection.subscribe((now, before) => now.pointedArcs !== before.pointedArcs && light()),
    useStepper.subscribe((now, before) => {
      if (now.view === before.view) return;
      moved ||= now.view?.index !== before.view?.index;
      timer ??= setTimeout(catchUp, STEP_DELAY_MS);
    }),
    () => clearTimeout(timer),
  ];
  return () => stops.forEach((stop) => stop());
};
