import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { hex, printable } from "../../model/machine/bytes";
import { type Loaded, machine } from "../../model/machine/machine";
import { selected, selectInMemory, shownBytes } from "../../model/machine/selection";
import { classes } from "../../ui/classes";
import { Pane } from "../../ui/panes/Pane";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import type { MemoryRow } from "../../wasm/macrolab_web.js";
import "./memory.css";

interface ShownRow extends MemoryRow {
  /** Each byte's classes. */
  looks: string[];
}

const MEMORY_SIZE = 1 << 20;
const ROW_BYTES = 8;

export function MemoryPane({ runner, state }: Loaded): JSX.Element {
  const [unknown, setUnknown] = useState(false);
  const follow = state.steps === 0 ? state.pc : state.stored;
  useLayoutEffect(() => {
    if (follow != null) shownBytes.value = { address: follow, size: 0 };
  }, [follow, state.steps, runner]);

  function goTo(text: string): void {
    const number = /^(0x)?[\da-f]{1,5}$/i.test(text) ? Number.parseInt(text, 16) : undefined;
    const address = runner.addressOfLabel(text) ?? number;
    setUnknown(address === undefined && text !== "");
    if (address !== undefined) shownBytes.value = { address, size: 1 };
  }

  const { address = 0, size = 0 } = shownBytes.value ?? {};
  const byteClass = (row: MemoryRow, offset: number): string => {
    const isIn = (start: number, length: number): boolean =>
      row.address + offset >= start && row.address + offset < start + length;
    return classes(
      !((row.defined >> offset) & 1) && "unset",
      isIn(address, size) && "selected",
      isIn(state.pc, state.length) && "current",
      ((row.changed >> offset) & 1) === 1 && "changed",
    );
  };
  const rows = (first: number, count: number): ShownRow[] =>
    runner.memory(ROW_BYTES, first, count).rows.map((row) => ({
      ...row,
      looks: row.bytes.map((_, offset) => byteClass(row, offset)),
    }));
  return (
    <Pane
      title="Memory"
      class="run-memory"
      note={unknown && <span role="alert">No such label or address</span>}
      actions={
        <input
          aria-label="Go to a label or a hexadecimal address"
          aria-invalid={unknown}
          placeholder="Label or address"
          size={14}
          spellcheck={false}
          onKeyDown={(event) => event.key === "Enter" && goTo(event.currentTarget.value.trim())}
        />
      }
    >
      <VirtualTable
        label="Memory"
        hideHeading
        count={MEMORY_SIZE / ROW_BYTES}
        rows={rows}
        columns={COLUMNS}
        pure
        reveal={Math.floor(address / ROW_BYTES)}
        revealKey={shownBytes.value}
        onActivate={(row) => {
          const isInRow =
            selected.value && size === 1 && address - (address % ROW_BYTES) === row.address;
          chooseByte(row.address + (isInRow ? (address + 1) % ROW_BYTES : 0));
        }}
      />
    </Pane>
  );
}

const COLUMNS: readonly Column<ShownRow>[] = [
  { title: "Address", class: "number", cell: (row) => hex(row.address, 5) },
  { title: "Bytes", class: "run-hex", cell: (row) => bytesOf(row, (byte) => hex(byte, 2)) },
  { title: "Characters", cell: (row) => bytesOf(row, printable) },
];

function bytesOf(row: ShownRow, show: (byte: number) => string): JSX.Element[] {
  return row.bytes.map((byte, offset) => (
    // biome-ignore lint/a11y: Enter on the row, or the field under Variables, chooses a byte.
    <span
      class={row.looks[offset]}
      onClick={(event) => {
        event.stopPropagation();
        chooseByte(row.address + offset);
      }}
    >
      {show(byte)}
    </span>
  ));
}

function chooseByte(address: number): void {
  const runner = machine.peek()?.runner;
  if (runner) selectInMemory(runner, `0x${hex(address, 5)}`);
}
