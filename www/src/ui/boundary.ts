// The sizes of a split's cells as they are on the screen, and the weights that change them.

import { isOpen } from "./cellMarks";

/** The weight of an average cell: `--fill` in layout.css. */
const FILL = 1000;
const SMALLEST_REM = { across: 6, down: 3.25 };

/** The line between two cells. Lengths are in pixels, along the split. */
export interface Boundary {
  /** Whether the cells stand side by side. */
  across: boolean;
  /** The size of the cell before it. */
  position: number;
  /** The size of both cells. */
  span: number;
  /** The weights of the split's cells that put the line there, or as near as it may go. */
  weightsFor: (position: number) => Record<string, number>;
}

/** The boundary at the start of a cell, if an open one comes before it. */
export function boundaryBefore(cell: HTMLElement): Boundary | undefined {
  const across = cell.parentElement?.classList.contains("split-row") ?? false;
  const cells = cellsBeside(cell).filter(isOpen);
  const index = cells.indexOf(cell);
  const sizes = cells.map((each) => each.getBoundingClientRect()[across ? "width" : "height"]);
  const [position, after] = [sizes[index - 1], sizes[index]];
  if (position === undefined || after === undefined || position + after === 0) return undefined;
  const span = position + after;
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const smallest = Math.min(rem * SMALLEST_REM[across ? "across" : "down"], span / 2);
  const average = sizes.reduce((sum, size) => sum + size) / sizes.length;

  function weightsFor(wanted: number): Record<string, number> {
    const before = Math.max(smallest, Math.min(wanted, span - smallest));
    const moved = sizes.with(index - 1, before).with(index, span - before);
    const weights = moved.map((size) => Math.max(1, Math.round((FILL * size) / average)));
    return Object.fromEntries(cells.map((each, at) => [each.dataset.cell, weights[at]]));
  }
  return { across, position, span, weightsFor };
}

/** All the cells of the split that holds this one. */
export function cellsBeside(cell: HTMLElement): HTMLElement[] {
  return [...(cell.parentElement?.querySelectorAll<HTMLElement>(":scope > [data-cell]") ?? [])];
}
