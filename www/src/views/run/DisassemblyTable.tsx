import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { hex } from "../../model/machine/bytes";
import { type Loaded, moved, running } from "../../model/machine/machine";
import { classes } from "../../ui/classes";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import type { DisassembledRow } from "../../wasm/macrolab_web.js";

export function DisassemblyTable({ runner, state }: Loaded): JSX.Element {
  // Finding the rows reads the whole program, so a run keeps those that it started with.
  const addresses = useMemo(() => runner.disassemblyAddresses(), [runner, moved.value]);
  const current = running.value ? -1 : addresses.indexOf(state.pc);
  return (
    <VirtualTable
      label="Disassembled memory"
      hideHeading
      count={addresses.length}
      rows={(first, count) => runner.disassembly(addresses.subarray(first, first + count)).rows}
      columns={COLUMNS}
      reveal={current < 0 ? undefined : current}
      revealKey={state.steps}
      rowClass={({ rewritten }, index) =>
        classes(index === current && "current", rewritten && "changed")
      }
      empty="The program appears here once it is loaded."
    />
  );
}

const COLUMNS: readonly Column<DisassembledRow>[] = [
  { title: "Address", class: "number", cell: ({ address }) => hex(address, 5) },
  { title: "Code", class: "faint", cell: ({ code }) => code.padEnd(8) },
  { title: "Label", cell: ({ label }) => label },
  { title: "Operation", class: "tone-operation", cell: ({ operation }) => operation },
  {
    title: "Operand",
    cell: ({ operand, rewritten }) => (
      <>
        {operand}
        {rewritten && <span class="faint"> rewritten</span>}
      </>
    ),
  },
];
