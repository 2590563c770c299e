import { textWidth } from '../../diagram/lettering.ts';
import type { ArcMark } from './store.ts';
import './ArcFigure.css';

const FONT_SIZE = 10.5;

/** What an overlay says of an arc, as a tag on its label. `x` is the label's right side. */
export function ArcFigure({ mark, x }: { readonly mark: ArcMark; readonly x: number }) {
  const width = Math.max(15, textWidth(mark.text, FONT_SIZE) + 8);
  return (
    <g className="arc-figure" data-overlay={mark.overlay} transform={`translate(${x + 1} 0)`}>
      <rect y={-7.5} width={width} height={15} rx={3} />
      <text x={width / 2} fontSize={FONT_SIZE}>
        {mark.text}
      </text>
    </g>
  );
}
