import type { Role, Table } from "../wasm/macrolab_web.js";

/** These have places of their own, or only repeat what another table shows. */
const ELSEWHERE: readonly Role[] = ["definitions", "output", "memory"];

/** What fills the room that is left. */
const IN_A_CALL: readonly Role[] = ["arguments", "variables", "stack", "names"];
const OUTSIDE: readonly Role[] = ["names", "arguments", "stack"];

interface Step {
  tables: readonly Table[];
  /** The same tables one step earlier. */
  before: readonly Table[];
  hasNewRow: (table: Table) => boolean;
  inCall: boolean;
}

/** The ids of all tables that a step changes, then of those it consults, up to `room` in all. */
export function tablesInSight({ tables, before, hasNewRow, inCall }: Step, room: number): string[] {
  const candidates = tables.filter(({ role }) => !ELSEWHERE.includes(role));
  const earlier = (table: Table): Table => before.find(({ id }) => id === table.id) ?? table;
  const changed = candidates.filter(
    (table) => table.rowCount !== earlier(table).rowCount || hasNewRow(table),
  );
  const consulted = candidates.filter(
    (table) => table.currentRow != null && table.currentRow !== earlier(table).currentRow,
  );
  const usual = (inCall ? IN_A_CALL : OUTSIDE).flatMap((wanted) =>
    candidates.filter((table) => table.role === wanted && (table.rowCount > 0 || !inCall)),
  );
  return [...new Set([...changed, ...consulted, ...usual])]
    .slice(0, Math.max(room, changed.length))
    .map(({ id }) => id);
}
