import { useEffect, useMemo, useRef, useState } from 'react';
import { arrowPaths } from '../../diagram/curves.ts';
import type { OverviewShape } from '../../diagram/overview.ts';
import { useStepper } from '../stores/stepper.ts';
import { networkOf, useFolds } from './folds-store.ts';
import { goTo } from './ways.ts';

/** The sub-networks of the parse's levels, the current one first. */
function useLevels(): string[] {
  const joined = useStepper(({ view }) =>
    !view || view.kind === 'end'
      ? ''
      : [view, ...view.levels.slice(1)].map(({ state }) => networkOf(state)).join('\n'),
  );
  return joined ? joined.split('\n') : [];
}

export function OverviewMap({ shape, here }: { shape: OverviewShape; here: string }) {
  const { width, height, networks, pushes } = shape;
  const map = useRef<HTMLDivElement>(null);
  const levels = useLevels();
  const [current] = levels;
  const folded = useFolds((folds) => folds.folded);
  const [pointed, setPointed] = useState<string | null>(null);
  const arrows = useMemo(
    () =>
      pushes.map((push) => ({
        ...push,
        ...arrowPaths(push.spline),
        tail: push.mutual ? arrowPaths(push.spline.toReversed()).head : '',
      })),
    [pushes],
  );
  const targets = useMemo(() => {
    const names = new Map(networks.map(({ id, name }) => [id, name]));
    const found = new Map(networks.map(({ id }): [string, string[]] => [id, []]));
    for (const { from, to, mutual } of pushes) {
      found.get(from)?.push(names.get(to) ?? to);
      if (mutual) found.get(to)?.push(names.get(from) ?? from);
    }
    return found;
  }, [networks, pushes]);

  const waitsOn = (from: string, to: string) => levels.some((id, at) => id === to && levels[at + 1] === from);
  const bringIn = (selector: string) => {
    map.current?.querySelector(selector)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  useEffect(() => bringIn('[data-light=current]'), [current]);
  useEffect(() => bringIn('[data-here]'), [here, shape]);

  return (
    <div className="overview-map" ref={map} style={{ width, height }}>
      <svg width={width} height={height} aria-hidden>
        {arrows.map(({ from, to, mutual, line, head, tail }, index) => (
          <g
            key={index}
            data-waiting={waitsOn(from, to) || (mutual && waitsOn(to, from)) || undefined}
            data-faint={(pointed !== null && pointed !== from && pointed !== to) || undefined}
          >
            <path d={line} fill="none" />
            <path d={head + tail} stroke="none" />
          </g>
        ))}
      </svg>
      {networks.map(({ id, name, text, box }) => {
        const waiting = id !== current && levels.includes(id);
        const pushed = targets.get(id) ?? [];
        const label = [
          name,
          id === current && 'the parse is here',
          waiting && 'waiting on the stack',
          folded.has(id) && 'folded',
          pushed.length > 0 && `pushes to ${pushed.join(' and ')}`,
        ]
          .filter(Boolean)
          .join(', ');
        return (
          <button
            key={id}
            type="button"
            style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
            aria-label={label}
            title={label}
            data-light={id === current ? 'current' : waiting ? 'waiting' : undefined}
            data-here={id === here || undefined}
            data-folded={folded.has(id) || undefined}
            onClick={() => goTo(id)}
            onPointerEnter={() => setPointed(id)}
            onPointerLeave={() => setPointed(null)}
          >
            {text}
          </button>
        );
      })}
    </div>
  );
}
