import { readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../engine/grammar/outline.ts';
import { readSentence } from '../../engine/grammar/sentence.ts';
import { readGrammar } from '../../engine/notations/read-grammar.ts';
import { Trace } from '../../engine/trace/trace.ts';
import type { Box } from '../geometry.ts';
import { layOutNetwork } from '../layout.ts';
import { textWidth } from '../lettering.ts';
import { sketchNetworks } from '../sketch.ts';
import { ARC_LIGHTS } from '../step-lights.ts';
import { CAPTION, wrap } from './caption.ts';
import { networkDot } from './dot.ts';
import { escapeLatex } from './escape-latex.ts';
import type { FigureSource } from './figure-source.ts';
import { arcLook } from './looks.ts';
import { PALETTE } from './palette.ts';
import { placeNetworks } from './placing.ts';
import { networkSvg } from './svg.ts';
import { networkTikz } from './tikz.ts';
import { visible } from './visible.ts';

const viz = await instance();
const grammar = readGrammar(`(defnode s (down np s/who))
(defnode s/who (cat verb s/end) (jump s/end))
(defnode s/end (up 'done))
(defnode np (cat det np) (cat noun np/end))
(defnode np/end (up 'thing))
(defun types (word) (case word (owls '(noun)) (hoot '(verb))))`);
const networks = sketchNetworks(outlineOf(grammar)).map((each) => layOutNetwork(viz, each));
const trace = new Trace(grammar, readSentence(grammar, 'owls hoot'));
trace.extend(100);
const step = { view: trace.view(2), words: [{ text: 'owls' }, { text: 'hoot' }] };

/** Puts the text in every place where a grammar's text can go. */
const named = (text: string): FigureSource => ({
  title: text,
  step: { view: { ...step.view, narration: text }, words: [{ text }] },
  networks: networks.map((network) => ({
    ...network,
    name: text,
    states: network.states.map((state) => ({ ...state, name: text, lines: [text] })),
    routes: network.routes.map((route) => ({
      ...route,
      labels: route.labels.map((label) => ({ ...label, text })),
    })),
  })),
});

const AWKWARD = [
  'a_b',
  '50%',
  '"x"',
  '<script>',
  '\\',
  '\\N',
  '&amp;',
  '#',
  '~',
  '^^M',
  '{',
  '}',
  '$',
  ']]>',
  '\0',
  '\n',
  '\x1b',
  '\u202e',
  '\ud800',
  '名詞',
  'я',
  'é',
  '🦉',
];
const awkward = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));
const forAwkwardText = (check: (text: string) => void) =>
  fc.assert(fc.property(awkward, check), {
    seed: 1970,
    numRuns: 30,
    examples: AWKWARD.map((text): [string] => [text]),
  });

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };
const textsOf = (svg: string): string[] =>
  Array.from(svg.matchAll(/<text[^<>]*>([^<>]*)<\/text>/g), ([, text]) =>
    text!.replace(/&#?(\w+);/g, (_, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(name))),
  );

describe('a name stays text', () => {
  test('in SVG', () => {
    const tags = (svg: string) => svg.match(/<\/?\w*|>/g);
    const plain = tags(networkSvg(named('x')));
    forAwkwardText((text) => {
      const svg = networkSvg(named(text));
      expect(tags(svg)).toEqual(plain);
      expect(textsOf(svg)).toContain(visible(text));
      expect(svg).not.toMatch(/[^\P{Cc}\n]|\p{Cs}|&(?!(amp|lt|gt|quot|#39);)/u);
    });
  });

  test('in DOT, as Graphviz reads it', () =>
    forAwkwardText((text) => {
      const drawn = viz.renderString(networkDot(named(text)), { format: 'svg' });
      const nodes = Array.from(drawn.matchAll(/class="node">[^]*?<\/g>/g), ([node]) => textsOf(node)[0]);
      expect(nodes).toEqual(Array(5).fill(visible(text)));
    }));

  test('in TikZ, where only our own commands are left', () =>
    forAwkwardText((text) => {
      const escaped = escapeLatex(text);
      const ours =
        /\\texttt\{\\char\d+\}|\\[#%&]|\\atncode\{FFFD\}|\\atnchar\{[\dA-F]+\}\{[^\p{ASCII}]\}|\{\]\}|\{\\'\{e\}\}/gu;
      expect(escaped.replace(ours, '')).toMatch(/^[a-z\d;]*$/i);
      const tikz = networkTikz(named(text));
      expect(tikz).toContain(`{${escaped}}};`);
      if (/^[ -~]*$/.test(text))
        expect(tikz.split('\n')).toHaveLength(networkTikz(named('x')).split('\n').length);
    }));

  test.each([
    ['a_b 50%', 'a\\texttt{\\char95}b 50\\%'],
    ['--', '{-}\\kern0pt{-}'],
    ['nai\u0308ve', 'na{\\"{\\i}}ve'],
    ['a  b', 'a \\ b'],
    ['\u202e', '\\atncode{FFFD}'],
    ['名', '\\atnchar{540D}{名}'],
  ])('%j is written for LaTeX as %s', (text, escaped) => expect(escapeLatex(text)).toBe(escaped));
});

test('a step has its sentence, its narration and a key to its lights in every format', () => {
  const source = { networks, step };
  for (const text of [
    textsOf(networkSvg(source)).join(' '),
    textsOf(viz.renderString(networkDot(source), { format: 'svg' })).join(' '),
  ]) {
    const plain = text.replace(/\s+/g, ' ');
    expect(plain).toContain('“owls hoot”, step 2: 0 of 2 words read');
    expect(plain).toContain(step.view.narration);
    expect(plain).toMatch(/present state.*failed.*waiting on the stack/);
    expect(plain).not.toContain('given up');
  }
  expect(networkTikz(source)).toMatch(/owls hoot[^]*is a NOUN[^]*\{failed\}/i);
  expect(networkSvg({ networks })).not.toContain(PALETTE.failed);
});

test('no two lights differ by colour alone', () => {
  const pens = [undefined, ...ARC_LIGHTS]
    .map(arcLook)
    .map(({ width, dash }) => `${dash?.join() ?? Math.round(width)}`);
  expect(new Set(pens).size).toBe(pens.length);
});

test('a dragged state takes its arcs with it, and its band makes room', () => {
  const holds = (box: Box, x: number, y: number) =>
    x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  const apart = (source: FigureSource) => {
    const [first, second] = placeNetworks(source).bands[0]!.network.states;
    return { x: second!.x - first!.x, y: second!.y - first!.y };
  };
  const distance = fc.integer({ min: -600, max: 600 });
  fc.assert(
    fc.property(distance, distance, (x, y) => {
      const source = { networks, offsets: new Map([['S/WHO', { x, y }]]) };
      expect(apart(source).x).toBeCloseTo(apart({ networks }).x + x);
      expect(apart(source).y).toBeCloseTo(apart({ networks }).y + y);
      const { bands } = placeNetworks(source);
      for (const band of bands)
        for (const state of band.network.states)
          expect(bands.filter(({ box }) => holds(box, state.x, state.y))).toEqual([band]);
      const { states, routes } = bands[0]!.network;
      // Graphviz leaves a pixel before the rim, which stretches with the arc.
      const [state, tip] = [states[1]!, routes[0]!.spline.at(-1)!];
      expect(Math.abs(Math.hypot(tip.x - state.x, tip.y - state.y) - state.radius)).toBeLessThan(
        2 + Math.hypot(x, y) / 50,
      );
    }),
    { seed: 1970, numRuns: 40 },
  );
});

test('Graphviz keeps the places, and chooses its own without the layout line', () => {
  const dot = networkDot({ networks, offsets: new Map([['S/WHO', { x: 0, y: 200 }]]) });
  const drop = (text: string) => {
    const { objects } = viz.renderJSON(text) as { objects: { label: string; pos?: string }[] };
    const height = (name: string) =>
      Number(objects.find((each) => each.pos && each.label === name)!.pos!.split(',')[1]);
    return height('S') - height('S/WHO');
  };
  expect(drop(dot)).toBeCloseTo(200, 0);
  expect(drop(dot.replace(/layout=.*/, ''))).toBeCloseTo(0, 0);
});

test('a figure too large for TeX is scaled down', () => {
  const tikz = networkTikz({ networks, offsets: new Map([['S/END', { x: 90_000, y: 0 }]]) });
  const widest = Math.max(...Array.from(tikz.matchAll(/\(([\d.]+),/g), ([, x]) => Number(x)));
  expect(widest).toBeGreaterThan(7000);
  expect(widest).toBeLessThan(8100);
});

test('a caption is wrapped with nothing lost', () => {
  const text = `${'owls hoot '.repeat(20)}${'名'.repeat(60)} again`;
  const lines = wrap(text, 300);
  expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
  for (const line of lines) expect(textWidth(line, CAPTION.fontSize)).toBeLessThanOrEqual(300);
});

test('the palette is the light theme', () => {
  const [light] = readFileSync('src/ui/kit/theme/tokens.css', 'utf8').split('color-scheme: dark');
  for (const [name, code] of Object.entries(PALETTE))
    expect(light).toContain(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${code};`);
});
