// biome-ignore-all lint/a11y: a row of an ARIA grid that keeps the focus itself.
import { Component, type ComponentChildren, type JSX } from "preact";
import { classes } from "./classes";

export interface Column<Row> {
  title: string;
  /** A CSS grid track. By default the column fits its text, and the last one takes the rest. */
  width?: string;
  /** `number` is faint and right-aligned, `end` right-aligned, `faint` faint. */
  class?: string;
  cell: (row: Row, index: number) => ComponentChildren;
}

interface RowProps<Row> {
  id: string;
  row: Row;
  index: number;
  columns: readonly Column<Row>[];
  /** The row's classes. */
  state: string;
  /** Undefined in a table without a gutter. */
  hasBreakpoint: boolean | undefined;
  /** All that the cells show, if the table can tell. */
  data: string | undefined;
}

const DRAWN_FROM = ["id", "state", "hasBreakpoint", "data"] as const;

/** A class, because most rows outlast a step or a keystroke and only a class can decline to redraw. */
export class TableRow<Row> extends Component<RowProps<Row>> {
  override shouldComponentUpdate(next: RowProps<Row>): boolean {
    return next.data === undefined || DRAWN_FROM.some((name) => next[name] !== this.props[name]);
  }

  render({ id, row, index, columns, state, hasBreakpoint }: RowProps<Row>): JSX.Element {
    const cells = columns.map((column) => (
      <div role="gridcell" class={column.class}>
        {column.cell(row, index)}
      </div>
    ));
    return (
      <div
        id={id}
        class={classes("row", state)}
        role="row"
        aria-rowindex={index + FIRST_ROW_INDEX}
        aria-current={state.includes("current") || undefined}
        aria-description={describeState(state)}
      >
        {hasBreakpoint === undefined ? cells : [gutter(hasBreakpoint), ...cells]}
      </div>
    );
  }
}

/** ARIA counts from 1, and the heading comes first. */
const FIRST_ROW_INDEX = 2;

/** The index of the row that holds this element. The heading's is -1. */
export function indexOfRowAround(element: Element): number {
  return Number(element.closest(".row")?.getAttribute("aria-rowindex") ?? 1) - FIRST_ROW_INDEX;
}

const STATE_WORDS: Record<string, string> = {
  changed: "changed by this step",
  related: "related",
  selected: "selected",
  failed: "failed",
};

/** What a row's tint says, in words. */
function describeState(state: string): string | undefined {
  const words = state.split(" ").flatMap((name) => STATE_WORDS[name] ?? []);
  return words.join(", ") || undefined;
}

function gutter(set: boolean): JSX.Element {
  return (
    <div
      role="gridcell"
      class={classes("gutter", set && "set")}
      title={set ? "Remove the breakpoint (B)" : "Set a breakpoint (B)"}
      aria-label={set ? "Breakpoint" : "No breakpoint"}
    />
  );
}
