import { cutIntoBands } from '../../../diagram/cutting.ts';
import { sketchNetworks } from '../../../diagram/sketch.ts';
import type { GrammarOutline, Networks } from '../../../engine/grammar/outline-types.ts';
import { LayoutClient, type Layout } from '../../../worker/client/layout-client.ts';
import { messageOf } from '../../kit/notices.ts';
import { useAnalysis } from '../stores/analysis.ts';
import {
  afterFirstPicture,
  keepStalePicture,
  showLayoutFailure,
  showPicture,
  usePicture,
} from '../stores/picture.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { engine } from './engine.ts';

/** A grammar that was laid out when the page was built. */
export interface DrawnAhead {
  readonly text: string;
  readonly layouts: readonly Layout[];
}

/** A large grammar takes seconds to lay out, and a hidden tab paints nothing. */
const DRAWING_PATIENCE_MS = 150;

let drawing: Promise<void> | null = null;

/** For work that would take the processor from a picture that is on its way. Resolves once that is painted, or is slow. */
export function afterDrawing(): Promise<void> {
  return new Promise((resolve) => {
    if (!drawing) return resolve();
    setTimeout(resolve, DRAWING_PATIENCE_MS);
    void drawing.then(() => requestAnimationFrame(() => setTimeout(resolve)));
  });
}

async function draw(layout: LayoutClient, outline: Networks, text: string, opened: number): Promise<void> {
  const shown = usePicture.getState();
  if (!outline.balanced && shown.opened === opened && shown.standing !== 'guess' && shown.states.size > 0)
    return keepStalePicture(text);
  const bands = cutIntoBands(outline);
  // A large grammar takes seconds, which the next document must not wait for.
  const networks = await layout.layOut(sketchNetworks(bands), () => useAnalysis.getState().opened === opened);
  if (networks) showPicture(networks, bands, text, opened);
}

/** Keeps the picture up to date, from the first time that it is asked for. Graphviz does not load before that. */
export function connectLayout(drawnAhead?: DrawnAhead): void {
  const layout = new LayoutClient(drawnAhead?.layouts);
  let again = false;
  /** The last outline that was drawn, or that the picture has got ahead of. */
  let passed: GrammarOutline | null = null;

  /** An edit of one state is drawn at once. Any other waits for its analysis. */
  async function drawLatest(): Promise<void> {
    const { outline, text, opened } = useAnalysis.getState();
    if (!outline) return;
    const typed = useWorkspace.getState();
    const isPassed = outline === passed;
    passed = outline;
    if (typed.opened === opened && typed.text !== text) {
      // A parser that is in trouble is reported with the analysis.
      const ahead = await engine()
        .networksAhead(typed.text)
        .catch(() => null);
      if (ahead) return draw(layout, ahead, typed.text, opened);
      if (isPassed) return;
    }
    await draw(layout, outline, text, opened);
  }

  /** Texts that come and go during a layout are skipped. */
  async function redraw(): Promise<void> {
    again = drawing !== null;
    if (drawing || usePicture.getState().requests === 0) return;
    drawing = drawLatest().catch((error: unknown) => showLayoutFailure(messageOf(error)));
    await drawing;
    drawing = null;
    if (again) await redraw();
  }

  usePicture.subscribe((now, before) => {
    if (now.requests === before.requests) return;
    if (useWorkspace.getState().text !== drawnAhead?.text) layout.warmUp();
    else void afterFirstPicture().then(() => layout.warmUp());
    passed = null;
    void redraw();
  });
  useAnalysis.subscribe((now, before) => {
    if (now.outline !== before.outline || now.opened !== before.opened) void redraw();
  });
  useWorkspace.subscribe((now, before) => {
    if (now.text !== before.text && now.opened === before.opened) void redraw();
  });
}
