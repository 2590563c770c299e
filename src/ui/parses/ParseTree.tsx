import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { layOutTree, TREE_FONT_SIZE, type TreeNode } from '../../diagram/parse-tree.ts';
import './ParseTree.css';

interface Props {
  readonly tree: TreeNode;
  readonly description: string;
}

/** A tree shrinks this far to fit, and then scrolls. */
const LEAST_ZOOM = 0.82;

export function ParseTree({
  tree,
  description,
  room = Infinity,
  zoom = 1,
}: Props & { room?: number; zoom?: number }) {
  const { width, height, labels, branches } = useMemo(() => layOutTree(tree, room), [tree, room]);
  const scale = Math.max(LEAST_ZOOM, Math.min(zoom, room / height));
  return (
    <svg
      className="parse-tree"
      role="img"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      fontSize={TREE_FONT_SIZE}
      aria-label={description}
    >
      <path d={branches.map(({ x1, y1, x2, y2 }) => `M${x1} ${y1}L${x2} ${y2}`).join('')} />
      {labels.map(({ text, kind, x, y }) => (
        <text key={`${x} ${y}`} x={x} y={y} data-kind={kind}>
          {text}
        </text>
      ))}
    </svg>
  );
}

/** A tree that takes the height of its box. */
export function FittedTree({ onClick, ...tree }: Props & { onClick: () => void }) {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(Math.floor(entry.contentRect.height)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return (
    // The card's path button does the same from the keyboard.
    <div className="parse-tree-box" ref={box} role="presentation" onClick={onClick}>
      <ParseTree {...tree} room={room} />
    </div>
  );
}
