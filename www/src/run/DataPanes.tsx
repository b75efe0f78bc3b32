import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { classes } from "../ui/classes";
import { Pane } from "../ui/Pane";
import { type Column, VirtualTable } from "../ui/VirtualTable";
import type { MemoryRow, Runner, Variable } from "../wasm/macrolab_web.js";
import { ByteText } from "./ByteText";
import { hex } from "./bytes";
import type { Loaded } from "./machine";
import { formatOf, isSelected, type Place, select, selected, valueAt } from "./selection";
import "./inspect.css";

const MEMORY_SIZE = 1 << 20;
const ROW_BYTES = 8;

/** The bytes that Memory brings into view. Each new object scrolls. */
const wanted = signal<{ address: number; size: number } | undefined>(undefined);

export function RegistersPane({ runner, state }: Loaded): JSX.Element {
  return (
    <Pane title="Registers" kind="registers" class="run-registers">
      <div class="registers code">
        {state.registers.map(({ name, hex, meaning, changed }) => {
          const place = { name, isRegister: true };
          return (
            <button
              key={name}
              type="button"
              class={classes(`register register-${name}`, changed && "changed")}
              aria-pressed={isSelected(place)}
              title="Change it, or see what last wrote it"
              onClick={() => select(isSelected(place) ? undefined : place)}
            >
              <b>{name}</b> <span>{hex}</span>{" "}
              <span class="faint">
                {inChosenFormat(runner, place) ?? meaning}
                {changed && <span class="visually-hidden"> (changed)</span>}
              </span>
            </button>
          );
        })}
      </div>
    </Pane>
  );
}

export function VariablesPane({ runner, state }: Loaded): JSX.Element {
  const [problem, setProblem] = useState<string>();

  function find(name: string): void {
    const register = state.registers.find((each) => each.name === name.toUpperCase());
    const isRegister = register !== undefined && runner.addressOfLabel(name) === undefined;
    const unknown = isRegister || name === "" ? undefined : runner.nameProblem(name);
    setProblem(unknown);
    if (isRegister) select({ name: register.name, isRegister });
    else if (name !== "" && unknown === undefined) choose(runner, name);
  }

  // Control sections may share a label.
  const nameOf = ({ name, address }: Variable): string =>
    runner.addressOfLabel(name) === address ? name : `${name}@${hex(address, 5)}`;
  const value: Column<Variable> = {
    title: "Value",
    cell: (row) =>
      (row.bytes.length > 0 && inChosenFormat(runner, inMemory(nameOf(row)))) || shownValue(row),
  };
  return (
    <Pane
      title="Variables"
      kind="variables"
      actions={
        <input
          aria-label="Show a register, a variable or an address"
          aria-invalid={problem !== undefined}
          placeholder="Name, as TABLE+3"
          size={14}
          spellcheck={false}
          onInput={() => setProblem(undefined)}
          onKeyDown={(event) => event.key === "Enter" && find(event.currentTarget.value.trim())}
        />
      }
    >
      {problem && (
        <p class="empty" role="alert">
          {problem}
        </p>
      )}
      <VirtualTable
        label="Variables"
        count={state.variableCount}
        rows={(first, count) => runner.variables(first, count).rows}
        columns={[...VARIABLE_COLUMNS, value]}
        reveal={state.storedVariable ?? undefined}
        revealKey={state.steps}
        rowClass={(row) =>
          row.changed ? "changed" : isSelected(inMemory(nameOf(row))) && "selected"
        }
        onActivate={(row) => choose(runner, nameOf(row))}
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
    row.bytes.map((byte, offset) => (
      // biome-ignore lint/a11y: Enter on the row, or the field under Variables, chooses a byte.
      <span
        class={byteClass(row, offset)}
        onClick={(event) => {
          event.stopPropagation();
          chooseByte(row.address + offset);
        }}
      >
        {show(byte)}
      </span>
    ));
  const chooseByte = (at: number): void => choose(runner, `0x${hex(at, 5)}`);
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
        onActivate={(row) => {
          const isInRow =
            selected.value && size === 1 && address - (address % ROW_BYTES) === row.address;
          chooseByte(row.address + (isInRow ? (address + 1) % ROW_BYTES : 0));
        }}
      />
    </Pane>
  );
}

const VARIABLE_COLUMNS: readonly Column<Variable>[] = [
  { title: "Name", cell: ({ name }) => name },
  { title: "Address", class: "faint", cell: ({ address }) => hex(address, 5) },
  { title: "Hex", cell: ({ bytes, size }) => firstBytes(bytes, size) },
];

function inMemory(name: string): Place {
  return { name, isRegister: false };
}

function choose(runner: Runner, name: string): void {
  const { address, size = 0 } = valueAt(runner, inMemory(name)) ?? {};
  if (address != null) wanted.value = { address, size };
  select(inMemory(name));
}

function inChosenFormat(runner: Runner, place: Place): JSX.Element | undefined {
  const value = formatOf(place) && valueAt(runner, place);
  if (!value) return undefined;
  const { format, bytes, text, size } = value;
  return (
    <>
      {format === "characters" ? (
        <ByteText bytes={Uint8Array.from(bytes)} layout="one line" />
      ) : (
        text
      )}
      {bytes.length < size && <span class="faint">…</span>}
    </>
  );
}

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
