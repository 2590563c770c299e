import { useCallback, useState, type DOMAttributes, type KeyboardEvent } from 'react';
import { usePicture } from '../../session/stores/picture.ts';
import type { CardRequest } from './figure/ArcCard.tsx';
import { followArc } from './navigation/navigate.ts';
import { selectPart } from './select-part.ts';
import { useNetwork } from './store.ts';

/** The state or arc that an element of the picture stands for. */
export function partAt(target: EventTarget) {
  const element =
    target instanceof Element ? target.closest('[data-state], [data-arc], [data-line-of]') : null;
  if (!element) return null;
  const { states, arcs } = usePicture.getState();
  const arc = arcs.get(element.getAttribute('data-arc') ?? element.getAttribute('data-line-of') ?? '');
  const state = states.get(arc?.from ?? element.getAttribute('data-state') ?? '');
  return state ? { element, state, arc } : null;
}

/** The picture is one tab stop. Down and Up then walk through each state and its arcs. */
function walk({ target, currentTarget }: KeyboardEvent<HTMLElement>, by: number): void {
  const { networks, states } = usePicture.getState();
  const stops = (networks ?? [])
    .flatMap((network) => (useNetwork.getState().folded.has(network.id) ? [] : network.states))
    .flatMap(({ id }) => [
      { state: id, id, kind: 'state' },
      ...(states.get(id)?.arcs ?? []).map((arc) => ({ state: id, id: arc.id, kind: 'arc' })),
    ]);
  const part = partAt(target);
  const here = stops.findIndex(({ id }) => id === (part?.arc ?? part?.state)?.id);
  const next = stops.at((here + by) % stops.length);
  if (!next) return;
  currentTarget
    .querySelector<HTMLElement>(`[data-${next.kind}="${CSS.escape(next.id)}"]`)
    ?.focus({ preventScroll: true });
  useNetwork.getState().camera?.show(next.state);
}

/** One set of handlers for every state and arc, the card that they ask for, and the last that was chosen. */
export function usePointing() {
  const [card, setCard] = useState<CardRequest | null>(null);
  const [chosen, setChosen] = useState<string | null>(null);
  const hideCard = useCallback(() => setCard(null), []);
  const showCard = (target: EventTarget) => {
    const part = partAt(target);
    setCard(part?.arc ? { arc: part.arc.id, anchor: part.element.getBoundingClientRect() } : null);
  };
  const handlers: DOMAttributes<HTMLElement> = {
    onClick: ({ target }) => {
      // A band's title makes its own selection.
      if (target instanceof Element && target.closest('.band-node')) return;
      setChosen(selectPart(partAt(target)));
      showCard(target);
    },
    onDoubleClick: ({ target }) => {
      const arc = partAt(target)?.arc;
      if (arc && !useNetwork.getState().drawing) followArc(arc);
    },
    onPointerOver: ({ target, pointerType, buttons }) => {
      if (pointerType !== 'touch' && buttons === 0) showCard(target);
    },
    onPointerLeave: ({ pointerType }) => {
      if (pointerType !== 'touch') hideCard();
    },
    // While drawing, the focus lands on arcs that are still gliding to their places.
    onFocus: ({ target }) => (useNetwork.getState().drawing ? hideCard() : showCard(target)),
    onBlur: hideCard,
    onKeyDown: (event) => {
      if (event.key === 'Escape') hideCard();
      if (event.altKey || event.ctrlKey || event.metaKey || !partAt(event.target)) return;
      if (event.key === 'Enter' || event.key === ' ') setChosen(selectPart(partAt(event.target)));
      else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
        walk(event, event.key === 'ArrowUp' ? -1 : 1);
      else return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
  return { card, chosen, hideCard, handlers };
}
