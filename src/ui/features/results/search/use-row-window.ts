import { useCallback, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { useMediaQuery } from '../../../kit/useMediaQuery.ts';

/** Browsers cap an element's height, so a taller list scrolls in a box of this height. */
export const MOST_HEIGHT = 4_000_000;
/** So near either end, the box and the list move as one, and so reach the end together. */
const EDGE = 50_000;

/** Carries a distance from the top, from one range of scrolling to another. */
export function rescale(top: number, fromRange: number, toRange: number): number {
  if (fromRange === toRange || top <= EDGE) return top;
  if (top >= fromRange - EDGE) return toRange - (fromRange - top);
  return Math.round(EDGE + ((top - EDGE) * (toRange - 2 * EDGE)) / (fromRange - 2 * EDGE));
}

/** Rows are asked for in lots of this many, with a lot to spare on either side. */
const LOT = 12;
/** A row is dear to lay out, so only this many are drawn beside those in view, until the user scrolls. */
const SPARE = 3;
/** A wheel or a finger moves less than this at a time, and the scrollbar of a very long list moves more. */
const JUMP = 2_000;

export type RowWindow = ReturnType<typeof useRowWindow>;

/** Which rows are in view, of a list that may be taller than any element can be. */
export function useRowWindow(total: number) {
  const rowHeight = useMediaQuery('(pointer: coarse)') ? 34 : 24;
  const [box, setBox] = useState<HTMLElement | null>(null);
  const [viewHeight, setViewHeight] = useState(240);
  const attach = useCallback((element: HTMLElement | null) => {
    setBox(element);
    if (element) setViewHeight(element.clientHeight);
  }, []);
  // `top` is how far the list is scrolled, and `boxTop` how far its box is.
  const [place, setPlace] = useState({ top: 0, boxTop: 0 });
  const latest = useRef(place);
  const [roaming, setRoaming] = useState(false);
  const height = Math.min(total * rowHeight, MOST_HEIGHT);
  const listRange = Math.max(0, total * rowHeight - viewHeight);
  const boxRange = Math.max(0, height - viewHeight);

  const record = (top: number, boxTop: number) => setPlace((latest.current = { top, boxTop }));

  function scrollTo(wanted: number): void {
    if (!box) return;
    const top = Math.max(0, Math.min(wanted, listRange));
    box.scrollTo({ top: rescale(top, listRange, boxRange) });
    record(top, box.scrollTop);
  }

  function onScroll(): void {
    if (!box) return;
    const boxTop = box.scrollTop;
    const moved = boxTop - latest.current.boxTop;
    if (moved === 0) return;
    setRoaming(true);
    const byHand = listRange > boxRange && Math.abs(moved) < JUMP && boxTop > 0 && boxTop < boxRange;
    record(byHand ? latest.current.top + moved : rescale(boxTop, boxRange, listRange), boxTop);
  }

  /** Brings the scrollbar back into proportion, without moving the rows. */
  function settle(): void {
    const { top, boxTop } = latest.current;
    if (top > listRange || Math.abs(rescale(top, listRange, boxRange) - boxTop) > 1) scrollTo(top);
  }

  function reveal(row: number): void {
    if (!box) return;
    setRoaming(false);
    const { top } = latest.current;
    const margin = viewHeight >= 4 * rowHeight ? rowHeight : 0;
    const [least, most] = [(row + 1) * rowHeight + margin - viewHeight, row * rowHeight - margin];
    if (top < least - viewHeight || top > most + viewHeight) scrollTo((least + most) / 2);
    else if (top < least || top > most) scrollTo(top < least ? least : most);
  }

  const onLengthChange = useEffectEvent(settle);
  useLayoutEffect(() => onLengthChange(), [listRange, box]);

  useLayoutEffect(() => {
    if (!box) return undefined;
    const observer = new ResizeObserver(() => setViewHeight(box.clientHeight));
    observer.observe(box);
    return () => observer.disconnect();
  }, [box]);

  const first = Math.floor(place.top / rowHeight);
  const inView = Math.ceil(viewHeight / rowHeight);
  return {
    attached: box !== null,
    first,
    inView,
    from: Math.max(0, (Math.floor(first / LOT) - 1) * LOT),
    count: inView + 3 * LOT,
    isNear: (row: number) => roaming || (row >= first - SPARE && row <= first + inView + SPARE),
    rowHeight,
    height,
    topOf: (row: number) => row * rowHeight - place.top + place.boxTop,
    reveal,
    boxProps: { ref: attach, onScroll, onScrollEnd: settle },
  };
}
