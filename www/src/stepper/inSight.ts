// Which tables a small screen shows at a step.

import type { Table } from "../wasm/macrolab_web.js";
import type { Stepper } from "./stepper";

interface Wishes {
  /** How many tables there is room for. More are shown if the step changes more. */
  room: number;
  /** The roles that have places of their own. */
  elsewhere: readonly string[];
  /** What fills the room that is left, best first. */
  usual: readonly Table[];
}

/** A step writes at a table's end or near its current row, so the rest is not searched. */
const ROWS_SEARCHED = 64;

/** The ids of all tables that the step changes, then of those that it consults. */
export function tablesInSight(stepper: Stepper, { room, elsewhere, usual }: Wishes): string[] {
  const { tables, step } = stepper;
  const before = tables.shownAt(Math.max(0, step.value - 1));
  const earlier = (table: Table): Table => before.find(({ id }) => id === table.id) ?? table;
  const candidates = tables.shown.value.filter(({ role }) => !elsewhere.includes(role));
  const changed = candidates.filter(
    (table) => table.rowCount !== earlier(table).rowCount || hasNewRow(stepper, table),
  );
  const consulted = candidates.filter(
    (table) => table.currentRow != null && table.currentRow !== earlier(table).currentRow,
  );
  const ids = [...changed, ...consulted, ...usual].map(({ id }) => id);
  return [...new Set(ids)].slice(0, Math.max(room, changed.length));
}

function hasNewRow({ tables }: Stepper, table: Table): boolean {
  const around = (table.currentRow ?? 0) - ROWS_SEARCHED / 2;
  const starts = [around, table.rowCount - ROWS_SEARCHED].map((first) => Math.max(0, first));
  return [...new Set(starts)].some((first) =>
    tables.rows(table, first, ROWS_SEARCHED).some((row) => row.new),
  );
}
