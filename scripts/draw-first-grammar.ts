// For first-visit.js, which puts what this gives into the page.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { instance } from '@viz-js/viz';
import { layOutNetwork } from '../src/diagram/layout.ts';
import { sketchNetworks } from '../src/diagram/sketch.ts';
import { normalizeLineEnds } from '../src/engine/decode.ts';
import { outlineOfText, readText } from '../src/worker/grammar/grammar-of.ts';
import { firstSample } from '../src/ui/features/documents/gallery/gallery.ts';
import type { DrawnAhead } from '../src/ui/session/client/layout.ts';

/** Lays out the grammar of a first visit, by the calls that the page and its two workers would make. */
export async function drawAhead(folder: string): Promise<DrawnAhead> {
  const text = normalizeLineEnds(readFileSync(path.join(folder, firstSample.file), 'utf8'));
  const graphviz = await instance();
  const sketches = sketchNetworks(outlineOfText(readText(text)));
  return { text, layouts: sketches.map((sketch) => [sketch, layOutNetwork(graphviz, sketch)]) };
}
