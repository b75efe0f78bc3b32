// What panes and splits need to know of the page's layout, and how they ask to change it.

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { PaneKind } from "../../platform/options";

/** A cell is a pane or a split, named by its id. A method that reads a signal subscribes to it. */
export interface PaneLayout {
  isShown(kind: PaneKind): boolean;
  isCollapsed(cell: string): boolean;
  /** Its share of the split that holds it, once the user has resized it. */
  weightOf(cell: string): number | undefined;
  setCollapsed(cell: string, collapsed: boolean): void;
  setWeights(weights: Record<string, number>): void;
  resetWeights(cells: readonly string[]): void;
}

/** The app provides one around all that it draws. */
export const PaneLayoutContext = createContext<PaneLayout | undefined>(undefined);

export function usePaneLayout(): PaneLayout {
  const layout = useContext(PaneLayoutContext);
  if (!layout) throw new Error("A pane was drawn outside a PaneLayoutContext.");
  return layout;
}
