import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Pane } from "../ui/Pane";
import { type Column, VirtualTable } from "../ui/VirtualTable";
import type { Variable } from "../wasm/macrolab_web.js";
import { ByteText } from "./ByteText";
import { hex } from "./bytes";
import { inChosenFormat } from "./chosenFormat";
import type { Loaded } from "./machine";
import { inMemory, isSelected, select, selectInMemory } from "./selection";

export function VariablesPane({ runner, state }: Loaded): JSX.Element {
  const [problem, setProblem] = useState<string>();

  function find(name: string): void {
    const register = state.registers.find((each) => each.name === name.toUpperCase());
    const isRegister = register !== undefined && runner.addressOfLabel(name) === undefined;
    const unknown = isRegister || name === "" ? undefined : runner.nameProblem(name);
    setProblem(unknown);
    if (isRegister) select({ name: register.name, isRegister });
    else if (name !== "" && unknown === undefined) selectInMemory(runner, name);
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
        onActivate={(row) => selectInMemory(runner, nameOf(row))}
        empty="Labels on WORD, BYTE, RESW and RESB appear here."
      />
    </Pane>
  );
}

const VARIABLE_COLUMNS: readonly Column<Variable>[] = [
  { title: "Name", cell: ({ name }) => name },
  { title: "Address", class: "faint", cell: ({ address }) => hex(address, 5) },
  { title: "Hex", cell: ({ bytes, size }) => firstBytes(bytes, size) },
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
