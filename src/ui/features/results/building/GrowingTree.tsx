import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { layOutTree, TREE_FONT_SIZE, type TreeNode } from '../../../../diagram/parse-tree.ts';
import type { Box } from '../../../../diagram/geometry.ts';
import type { Growth } from '../../../../engine/debug/history/building.ts';
import { useTreeSoFar } from '../../../session/client/answers.ts';
import '../tree/trees.css';
import './BuildingPane.css';

const KINDS: Record<Growth['kind'], TreeNode['kind']> = {
  current: 'phrase',
  waiting: 'phrase',
  finished: 'phrase',
  category: 'list',
  word: 'word',
  held: 'empty',
  cut: 'cut',
};

/** The browser gives each moving part a layer. So a tree of more labels does not glide, and is drawn only where it is in sight. */
const MOST_GLIDING = 30;
/** How far beyond the edges of the view a part is still drawn. */
const SPARE = 60;

const isOpen = (kind: Growth['kind']) => kind === 'current' || kind === 'waiting';

function inWords({ label, kind, children }: Growth): string {
  const name = isOpen(kind) ? `${label} ${kind === 'current' ? 'being built' : 'waiting'}` : label;
  return KINDS[kind] === 'phrase' || children.length > 0
    ? `(${[name, ...children.map(inWords)].join(' ')})`
    : name;
}

/** A node is known by its place in the tree, so that it glides when its neighbours come and go. */
function layOut(tree: Growth) {
  const parts = new Map<TreeNode, { key: string; kind: Growth['kind'] }>();
  const nodeOf = ({ label, kind, children }: Growth, key: string): TreeNode => {
    const node = {
      label,
      kind: KINDS[kind],
      children: children.map((child, i) => nodeOf(child, `${key}.${i}`)),
    };
    parts.set(node, { key, kind });
    return node;
  };
  // With no room to fill, the rows keep one height however deep the tree grows.
  const { labels, branches, ...size } = layOutTree(nodeOf(tree, ''), 0);
  return {
    ...size,
    labels: labels.map((label) => ({ label, ...parts.get(label.node)! })),
    branches: branches.map((branch) => ({ branch, ...parts.get(branch.node)! })),
  };
}

/** The tree of the present path, which grows and shrinks with the steps. */
export function TreeAtStep({ step, accepted }: { step: number; accepted: boolean }) {
  const { answer, trouble } = useTreeSoFar(step, accepted);
  if (trouble) return <p className="hint">The tree could not be drawn: {trouble}</p>;
  return answer && <GrowingTree tree={answer} />;
}

/** Which part of the tree is in sight. The view follows the point, and is then free to leave it. */
function useSight(x: number, y: number) {
  const box = useRef<HTMLDivElement>(null);
  const [sight, setSight] = useState<Box>({ x: 0, y: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const view = box.current!;
    const look = () =>
      setSight({ x: view.scrollLeft, y: view.scrollTop, width: view.clientWidth, height: view.clientHeight });
    // Moves only as far as shows the level being built, and the two rows of its words.
    view.scrollTo({
      left: Math.max(x + 70 - view.clientWidth, Math.min(view.scrollLeft, x - 70)),
      top: Math.max(y + 60 - view.clientHeight, Math.min(view.scrollTop, y - 54)),
    });
    look();
    const observer = new ResizeObserver(look);
    observer.observe(view);
    view.addEventListener('scroll', look);
    return () => {
      observer.disconnect();
      view.removeEventListener('scroll', look);
    };
  }, [x, y]);
  return { box, sight };
}

function GrowingTree({ tree }: { tree: Growth }) {
  const { width, height, ...all } = useMemo(() => layOut(tree), [tree]);
  const words = useMemo(() => inWords(tree), [tree]);
  const tip = all.labels.find(({ kind }) => kind === 'current') ?? all.labels[0]!;
  const { box, sight } = useSight(tip.label.x, tip.label.y);
  const glides = all.labels.length <= MOST_GLIDING;
  const isDrawn = (left: number, top: number, right: number, bottom: number) =>
    glides ||
    (right > sight.x - SPARE &&
      left < sight.x + sight.width + SPARE &&
      bottom > sight.y - SPARE &&
      top < sight.y + sight.height + SPARE);
  const labels = all.labels.filter(({ label: { x, y, width: wide } }) =>
    isDrawn(x - wide / 2, y, x + wide / 2, y),
  );
  const branches = all.branches.filter(({ branch: { x1, y1, x2, y2 } }) =>
    isDrawn(Math.min(x1, x2), y1, Math.max(x1, x2), y2),
  );

  return (
    <div
      className="building-tree"
      ref={box}
      role="img"
      aria-label={words}
      data-glides={glides || undefined}
      tabIndex={0}
    >
      <svg className="parse-tree" width={width} height={height} fontSize={TREE_FONT_SIZE} aria-hidden>
        {branches.map(({ key, kind, branch: { x1, y1, x2, y2 } }) => (
          <path
            key={key}
            d={glides ? 'M0 0h1' : `M${x1} ${y1}L${x2} ${y2}`}
            data-growth={kind}
            style={
              glides
                ? {
                    transform: `translate(${x1}px, ${y1}px) rotate(${Math.atan2(y2 - y1, x2 - x1)}rad) scaleX(${Math.hypot(x2 - x1, y2 - y1)})`,
                  }
                : undefined
            }
          />
        ))}
        {labels.map(({ key, kind, label }) => (
          <g key={key} data-growth={kind} style={{ transform: `translate(${label.x}px, ${label.y}px)` }}>
            {isOpen(kind) && (
              <rect x={-label.width / 2 - 4} y={-8} width={label.width + 8} height={16} rx={4} />
            )}
            <text data-kind={label.kind}>{label.text}</text>
          </g>
        ))}
      </svg>
    </div>
  );
}
