// Marks the cells that hold no open pane. CSS could ask `:has()`, but the browser would then
// restyle the whole page whenever a table gained a row.

import { useLayoutEffect } from "preact/hooks";

/** Keeps the marks true while the calling pane or split comes, changes state and goes. */
export function useShutMarks(state?: string): void {
  useLayoutEffect(() => {
    mark();
    return () => queueMicrotask(mark);
  }, [state]);
}

export function isOpen(cell: Element): boolean {
  return cell.matches("[data-state=open], :has([data-state=open])");
}

function mark(): void {
  for (const cell of document.querySelectorAll("[data-cell], .split")) {
    const isVacant = cell.matches(".split:not(:has([data-state]:not([hidden])))");
    cell.toggleAttribute("data-shut", !isOpen(cell));
    cell.toggleAttribute("data-vacant", isVacant);
  }
}
