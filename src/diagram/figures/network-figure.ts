import { networkDot } from './dot.ts';
import type { FigureSource } from './figure-source.ts';
import { networkSvg } from './svg.ts';
import { networkTikz } from './tikz.ts';

const WRITERS = { svg: networkSvg, dot: networkDot, tikz: networkTikz };

export type FigureFormat = keyof typeof WRITERS;

export const networkFigure = (source: FigureSource, format: FigureFormat): string => WRITERS[format](source);
