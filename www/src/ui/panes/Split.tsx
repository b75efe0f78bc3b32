// Not a library's, because CSS and content size a cell until it is dragged, while
// react-resizable-panels 4.27 sets every size itself, and split.js 1.6 and split-grid 1.0 have no
// keys or roles. @zag-js/splitter 1.47 can be made to fit, but only by measuring the cells for it
// and overriding its focus and keys, and then a change of view takes a fifth longer.

import type { ComponentChildren, JSX } from "preact";
import { classes } from "../classes";
import { useCellMarks } from "./cellMarks";
import { Divider } from "./Divider";
import { type PaneLayout, usePaneLayout } from "./paneLayout";
import "./layout.css";

interface SplitProps {
  /** Unique within its view. */
  id: string;
  /** What it holds, for the name of its divider. */
  label: string;
  direction: "row" | "column";
  class?: string;
  style?: Record<string, string>;
  children: ComponentChildren;
}

/**
 * Cells, which are panes and other splits, side by side or one above another. It shrinks to their
 * headings when all are collapsed, and is hidden when all are.
 */
export function Split(props: SplitProps): JSX.Element {
  const layout = usePaneLayout();
  useCellMarks();
  return (
    <div
      class={classes(`split split-${props.direction}`, props.class)}
      {...cell(layout, props.id, props.style)}
    >
      {props.children}
      <Divider label={props.label} />
    </div>
  );
}

/** The attributes of an element that a split sizes. Until the user resizes it, its CSS rules. */
export function cell(layout: PaneLayout, id: string, style?: Record<string, string>) {
  const weight = layout.weightOf(id);
  return {
    "data-cell": id,
    "data-sized": weight === undefined ? undefined : "",
    style: { ...style, "--weight": `${weight ?? ""}` },
  };
}
