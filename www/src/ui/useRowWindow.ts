import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The rows of a long list that are in view. Lengths are in pixels. */
export interface RowWindow {
  first: number;
  length: number;
  /** How many whole rows fit. */
  page: number;
  /** The space above the first rendered row. */
  offset: number;
  /** The height to give the content, heading included. */
  height: number;
  reveal: (row: number, margin: number) => void;
  measure: () => void;
}

/** Browsers cap an element's height, so past this a scrolled pixel stands for several. */
const TALLEST = 8_000_000;
const SPARE_ROWS = 4;

/** A row is as tall as the scroller's line height. */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  headingRows: number,
): RowWindow {
  const [box, setBox] = useState<Box>({ scrolled: 0, height: 0, row: 20 });

  function measure(): void {
    if (!scroller.current) return;
    const now = boxOf(scroller.current);
    setBox((old) =>
      old.scrolled === now.scrolled && old.height === now.height && old.row === now.row ? old : now,
    );
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(measure, [count]);

  function geometry({ scrolled, height, row }: Box): Geometry {
    const view = Math.max(row, height - headingRows * row);
    const content = Math.min(count * row, TALLEST);
    const scale = count * row > TALLEST ? (count * row - view) / (content - view) : 1;
    const within = Math.min(scrolled, Math.max(0, content - view));
    return { view, content, scale, top: within * scale };
  }

  function reveal(index: number, margin: number): void {
    if (!scroller.current) return;
    const now = boxOf(scroller.current);
    const { view, scale, top } = geometry(now);
    const spare = Math.min(margin, Math.floor((view / now.row - 1) / 2)) * now.row;
    const lowest = (index + 1) * now.row + spare - view;
    const wanted = Math.min(Math.max(top, lowest), index * now.row - spare);
    scroller.current.scrollTop = wanted / scale;
    measure();
  }

  const { view, content, scale, top } = geometry(box);
  const first = Math.max(0, Math.floor(top / box.row) - SPARE_ROWS);
  const page = Math.floor(view / box.row);
  return {
    first,
    length: Math.max(0, Math.min(count - first, page + 2 * SPARE_ROWS + 2)),
    page,
    offset: Math.max(0, top / scale - (top - first * box.row)),
    height: content + headingRows * box.row,
    reveal,
    measure,
  };
}

interface Box {
  scrolled: number;
  height: number;
  row: number;
}

interface Geometry {
  view: number;
  content: number;
  scale: number;
  top: number;
}

function boxOf(element: HTMLElement): Box {
  return {
    scrolled: element.scrollTop,
    height: element.clientHeight,
    row: Number.parseFloat(getComputedStyle(element).lineHeight) || 20,
  };
}
