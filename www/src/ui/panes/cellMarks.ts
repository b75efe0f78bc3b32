// Tells layout.css which cells hold no open pane, and which splits show no pane at all. CSS could
// ask `:has()`, but the browser would then restyle the whole page whenever a table gained a row.

import { useLayoutEffect } from "preact/hooks";

/** A pane's `data-state`. A `bare` pane is a heading with no content. */
export type PaneState = "open" | "collapsed" | "bare" | "hidden";

/** Keeps the marks true while the calling pane or split comes, changes state and goes. */
export function useCellMarks(state?: PaneState): void {
  useLayoutEffect(() => {
    markCells();
    // A pane that is leaving is still in the document at this point.
    return () => queueMicrotask(markCells);
  }, [state]);
}

/** Whether it is an open pane, or a split with one inside. */
export function isOpen(cell: Element): boolean {
  return cell.matches("[data-state=open], :has([data-state=open])");
}

function markCells(): void {
  for (const cell of document.querySelectorAll("[data-cell], .split")) {
    const showsNoPane = cell.matches(".split:not(:has([data-state]:not([hidden])))");
    cell.toggleAttribute("data-none-open", !isOpen(cell));
    cell.toggleAttribute("data-none-shown", showsNoPane);
  }
}
