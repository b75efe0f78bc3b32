import type { JSX } from "preact";
import { Pane } from "../../ui/panes/Pane";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import type { SymbolRow } from "../../wasm/macrolab_web.js";
import { assembled, choose, detail, focus, point, scrollsToFocus, summary } from "./state";

export function SymbolsPane(): JSX.Element {
  const { symbols = 0, sections = 1 } = summary.value ?? {};
  return (
    <Pane title="SYMTAB" kind="symbols" style={{ "--rows": `${Math.max(symbols, 1)}` }}>
      <VirtualTable
        label="SYMTAB"
        count={symbols}
        rows={(first, count) => assembled.value?.symbolRows(first, count).rows ?? []}
        columns={sections > 1 ? [...COLUMNS, SECTION] : COLUMNS}
        reveal={scrollsToFocus("symbols") ? (detail.value?.symbol ?? undefined) : undefined}
        rowClass={(row) => row.listed === focus.value?.listed && "related"}
        onPoint={(row) => point(row && { listed: row.listed, within: "symbols" })}
        onActivate={({ listed }) => choose({ listed, within: "symbols" })}
        empty={summary.value && "No line has a label."}
      />
    </Pane>
  );
}

const COLUMNS: readonly Column<SymbolRow>[] = [
  { title: "Symbol", cell: (row) => row.name },
  { title: "Value", class: "end", cell: (row) => row.value },
  { title: "Type", class: "faint", cell: (row) => row.kind },
];

const SECTION: Column<SymbolRow> = { title: "Section", class: "faint", cell: (row) => row.section };
