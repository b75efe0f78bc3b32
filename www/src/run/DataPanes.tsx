import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { classes } from "../ui/classes";
import { Pane } from "../ui/Pane";
import { type Column, VirtualTable } from "../ui/VirtualTable";
import type { MemoryRow, Variable } from "../wasm/macrolab_web.js";
import { ByteText } from "./ByteText";
import { hex } from "./bytes";
import type { Loaded } from "./machine";

const MEMORY_SIZE = 1 << 20;
const ROW_BYTES = 8;

/** The bytes that Memory brings into view. Each new object scrolls. */
const wanted = signal<{ address: number; size: number } | undefined>(undefined);

export function RegistersPane({ state }: Loaded): JSX.Element {
  return (
    <Pane title="Registers" class="run-registers">
      <dl class="code">
        {state.registers.map(({ name, hex, meaning, changed }) => (
          <div key={name} class={classes(`register register-${name}`, changed && "changed")}>
            <dt>{name}</dt>
            <dd>{hex}</dd>
            <dd class="faint">
              {meaning}
              {changed && <span class="visually-hidden"> (changed)</span>}
            </dd>
          </div>
        ))}
      </dl>
    </Pane>
  );
}

export function VariablesPane({ runner, state }: Loaded): JSX.Element {
  return (
    <Pane title="Variables">
      <VirtualTable
        label="Variables"
        count={state.variableCount}
        rows={(first, count) => runner.variables(first, count).rows}
        columns={VARIABLE_COLUMNS}
        reveal={state.storedVariable ?? undefined}
        revealKey={state.steps}
        rowClass={({ changed }) => changed && "changed"}
        onActivate={({ address, size }) => {
          wanted.value = { address, size };
        }}
        empty="Labels on WORD, BYTE, RESW and RESB appear here."
      />
    </Pane>
  );
}

export function MemoryPane({ runner, state }: Loaded): JSX.Element {
  const [unknown, setUnknown] = useState(false);
  const follow = state.steps === 0 ? state.pc : state.stored;
  useLayoutEffect(() => {
    if (follow != null) wanted.value = { address: follow, size: 0 };
  }, [follow, state.steps, runner]);

  function goTo(text: string): void {
    const number = /^(0x)?[\da-f]{1,5}$/i.test(text) ? Number.parseInt(text, 16) : undefined;
    const address = runner.addressOfLabel(text) ?? number;
    setUnknown(address === undefined && text !== "");
    if (address !== undefined) wanted.value = { address, size: 1 };
  }

  const { address = 0, size = 0 } = wanted.value ?? {};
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
  const cells = (row: MemoryRow, show: (byte: number) => string): JSX.Element[] =>
    row.bytes.map((byte, offset) => <span class={byteClass(row, offset)}>{show(byte)}</span>);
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
        rows={(first, count) => runner.memory(ROW_BYTES, first, count).rows}
        columns={[
          { title: "Address", class: "number", cell: (row) => hex(row.address, 5) },
          { title: "Bytes", class: "run-hex", cell: (row) => cells(row, (byte) => hex(byte, 2)) },
          { title: "Characters", cell: (row) => cells(row, printable) },
        ]}
        reveal={Math.floor(address / ROW_BYTES)}
        revealKey={wanted.value}
      />
    </Pane>
  );
}

const VARIABLE_COLUMNS: readonly Column<Variable>[] = [
  { title: "Name", cell: ({ name }) => name },
  { title: "Address", class: "faint", cell: ({ address }) => hex(address, 5) },
  { title: "Hex", cell: ({ bytes, size }) => firstBytes(bytes, size) },
  { title: "Value", cell: shownValue },
];

function firstBytes(bytes: number[], size: number): string {
  const shown = bytes.slice(0, size === 6 ? 6 : 3);
  const more = shown.length > 0 && shown.length < size ? "…" : "";
  return shown.map((byte) => hex(byte, 2)).join("") + more;
}

function shownValue({ bytes, numbers, size }: Variable): JSX.Element {
  if (bytes.length === 0) return <span class="faint">not set</span>;
  return (
    <>
      {numbers ?? <ByteText bytes={Uint8Array.from(bytes)} layout="one line" />}
      {bytes.length < size && <span class="faint">…</span>}
    </>
  );
}

function printable(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}
