// The tables of the Assemble view, as plain text.

import { hasOwnAssembler, summary, tables } from "../../../views/assemble/state";
import type { AssemblyTableRow } from "../../../wasm/macrolab_web.js";
import { assembly } from "./program";

interface AssemblyTable {
  id: string;
  title: string;
  columns: string[];
  rowCount: number;
  rows: (most: number) => string[][];
}

/** Those that have a row. */
export function assemblyTables(): AssemblyTable[] {
  const program = assembly.value;
  if (!program || !summary.value) return [];
  const { listed, symbols, sections } = summary.value;
  const { literals = [], blocks = [], loadMap = [] } = tables.value ?? {};
  const hasSections = sections > 1;
  const all: AssemblyTable[] = [
    {
      id: "listing",
      title: "Listing",
      columns: ["Address", "Code", "Statement"],
      rowCount: listed,
      rows: (most) =>
        program.listedRows(0, most).rows.map((row) => {
          const { kind, location, code, label, operation, operand, remark } = row;
          // A notation's own assembler keeps the blanks as typed.
          const statement =
            hasOwnAssembler.value || kind === "comment"
              ? label + operation + operand + remark
              : `${label.padEnd(8)} ${operation.padEnd(7)} ${operand.padEnd(15)} ${remark}`;
          return [location, kind === "skipped" ? kind : code, statement.trimEnd()];
        }),
    },
    {
      id: "assembler-symtab",
      title: "SYMTAB",
      columns: ["Symbol", "Value", "Type", ...(hasSections ? ["Section"] : [])],
      rowCount: symbols,
      rows: (most) =>
        program
          .symbolRows(0, most)
          .rows.map((row) => [
            row.name,
            row.value,
            row.kind,
            ...(hasSections ? [row.section] : []),
          ]),
    },
    small("littab", "LITTAB", ["Literal", "Address", "Value"], literals),
    small("blocks", "Blocks", ["Block", "No.", "Address", "Length"], blocks),
    small("load-map", "Load map", ["Section, symbol", "Address", "Length"], loadMap),
  ];
  return all.filter(({ rowCount }) => rowCount > 0);
}

function small(
  id: string,
  title: string,
  columns: string[],
  all: AssemblyTableRow[],
): AssemblyTable {
  const rows = (most: number): string[][] => all.slice(0, most).map(({ cells }) => cells);
  return { id, title, columns, rowCount: all.length, rows };
}
