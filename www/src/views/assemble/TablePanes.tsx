import type { JSX } from "preact";
import { Pane } from "../../ui/panes/Pane";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import type { AssemblyTableRow } from "../../wasm/macrolab_web.js";
import { choose, type Focus, focus, hasOwnAssembler, point, tables } from "./state";

/** LITTAB, the block table and the load map, each only when it has a row. */
export function TablePanes(): JSX.Element | null {
  if (hasOwnAssembler.value || !tables.value) return null;
  const { literals, blocks, loadMap } = tables.value;
  return (
    <>
      <Table title="LITTAB" columns={LITERALS} rows={literals} />
      <Table title="Blocks" columns={BLOCKS} rows={blocks} />
      <Table title="Load map" columns={LOAD_MAP} rows={loadMap} />
    </>
  );
}

interface TableProps {
  title: string;
  columns: readonly Column<AssemblyTableRow>[];
  rows: readonly AssemblyTableRow[];
}

function Table({ title, columns, rows }: TableProps): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <Pane title={title} kind="symbols" id={title} style={{ "--rows": `${rows.length}` }}>
      <VirtualTable
        label={title}
        count={rows.length}
        rows={(first, count) => rows.slice(first, first + count)}
        columns={columns}
        rowClass={({ listed }) => listed != null && listed === focus.value?.listed && "related"}
        onPoint={(row) => point(focusOn(row))}
        onActivate={(row) => choose(focusOn(row))}
      />
    </Pane>
  );
}

function focusOn(row: AssemblyTableRow | undefined): Focus | undefined {
  return row?.listed == null ? undefined : { listed: row.listed, within: "tables" };
}

function titled(...titles: string[]): Column<AssemblyTableRow>[] {
  return titles.map((title, index) => ({ title, cell: (row) => row.cells[index] }));
}

const LITERALS = titled("Literal", "Address", "Value");
const BLOCKS = titled("Block", "No.", "Address", "Length");
const LOAD_MAP = titled("Section, symbol", "Address", "Length");
