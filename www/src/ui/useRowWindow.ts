import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

/** The rows of a long list that are in view. Lengths are in pixels. */
interface RowWindow {
  first: number;
  length: number;
  /** The most rows that are rendered at once. A row that comes into view reuses a slot's elements. */
  slots: number;
  /** How many whole rows fit. */
  page: number;
  /** The space above the first rendered row. */
  offset: number;
  /** The height to give the content, heading included. */
  height: number;
  reveal: (row: number) => void;
  measure: () => void;
}

interface List {
  count: number;
  headingRows: number;
  /** A row to scroll into view whenever this, or `revealKey`, changes. */
  reveal: number | undefined;
  revealKey: unknown;
}

interface Box {
  scrolled: number;
  height: number;
  row: number;
}

/** Browsers cap an element's height, so past this a scrolled pixel stands for several. */
const TALLEST = 8_000_000;
const SPARE_ROWS = 4;
/** Kept in view on either side of a revealed row. */
const CONTEXT_ROWS = 2;

/**
 * A row is as tall as the scroller's line height. The box is measured only when it scrolls or is
 * resized, since asking in the middle of an update would lay the page out once for each table.
 */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, list: List): RowWindow {
  const box = useRef<Box>({ scrolled: 0, height: 0, row: 20 });
  const [, redraw] = useState<Box>();

  function measure(): void {
    if (!scroller.current) return;
    const [old, now] = [box.current, boxOf(scroller.current)];
    box.current = now;
    const isStill = Math.abs(old.scrolled - now.scrolled) < 1;
    if (!isStill || old.height !== now.height || old.row !== now.row) redraw(now);
  }

  function scrollTo(index: number, margin: number): void {
    const { row } = box.current;
    const { view, scale, top } = geometry(box.current, list);
    const spare = Math.min(margin, Math.floor((view / row - 1) / 2)) * row;
    const lowest = (index + 1) * row + spare - view;
    const scrolled = Math.max(0, Math.min(Math.max(top, lowest), index * row - spare) / scale);
    if (Math.abs(scrolled - box.current.scrolled) < 1) return;
    box.current = { ...box.current, scrolled };
    // By then every table has its new rows.
    queueMicrotask(() => {
      if (!scroller.current) return;
      scroller.current.scrollTop = scrolled;
      measure();
    });
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const { row } = box.current;
  const page = Math.floor(geometry(box.current, list).view / row);
  // Before the rows are chosen, so that they are drawn only once.
  useMemo(() => {
    if (list.reveal !== undefined) scrollTo(list.reveal, CONTEXT_ROWS);
  }, [list.reveal, list.revealKey, page]);

  const { content, scale, top } = geometry(box.current, list);
  const first = Math.max(0, Math.floor(top / row) - SPARE_ROWS);
  const slots = page + 2 * SPARE_ROWS + 2;
  return {
    first,
    length: Math.max(0, Math.min(list.count - first, slots)),
    slots,
    page,
    offset: Math.max(0, top / scale - (top - first * row)),
    height: content + list.headingRows * row,
    reveal(index) {
      scrollTo(index, 0);
      redraw(box.current);
    },
    measure,
  };
}

interface Geometry {
  view: number;
  content: number;
  scale: number;
  top: number;
}

function geometry({ scrolled, height, row }: Box, { count, headingRows }: List): Geometry {
  const view = Math.max(row, height - headingRows * row);
  const content = Math.min(count * row, TALLEST);
  const scale = count * row > TALLEST ? (count * row - view) / (content - view) : 1;
  const within = Math.min(scrolled, Math.max(0, content - view));
  return { view, content, scale, top: within * scale };
}

function boxOf(element: HTMLElement): Box {
  return {
    scrolled: element.scrollTop,
    height: element.clientHeight,
    row: Number.parseFloat(getComputedStyle(element).lineHeight) || 20,
  };
}
