import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useHandle, useWork } from "../../engine/hooks";
import { SLICE_MILLISECONDS, type Work } from "../../engine/Scheduler";
import { showInSource } from "../../model/document/reveal";
import { type Loaded, moved, running } from "../../model/machine/machine";
import { Choice } from "../../ui/Choice";
import { Pane } from "../../ui/panes/Pane";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import { formatNumber } from "../../ui/words";
import { type CostRow, Tally } from "../../wasm/macrolab_web.js";
import { Arguments } from "./links";
import "./inspect.css";

const DEEPEST_INDENT = 8;
const VIEWS = [
  { value: false, label: "Totals" },
  { value: true, label: "Each call" },
];

export function CostsPane({ runner, state }: Loaded): JSX.Element {
  const [byCall, setByCall] = useState(false);
  const [counted, setCounted] = useState<{ steps: number; totals: CostRow[] }>();
  const tally = useHandle(() => new Tally(runner), [runner]);
  const isBusy = running.value;

  function* catchUp(): Work {
    if (isBusy) return;
    while (!tally.work(runner, SLICE_MILLISECONDS)) yield;
    setCounted({ steps: state.steps, totals: tally.totals(runner).rows });
  }

  useWork(catchUp, [tally, isBusy, moved.value]);

  const totals = counted?.totals ?? [];
  const isCurrent = counted?.steps === state.steps;
  const waiting = isBusy ? "Counted when the run pauses" : "Counting…";
  const rule = byCall ? "A call includes its inner calls" : "A subroutine includes its JSUBs";
  return (
    <Pane
      title="Costs"
      note={isCurrent ? rule : waiting}
      actions={
        <Choice label="Show the costs as" options={VIEWS} value={byCall} onChange={setByCall} />
      }
    >
      <VirtualTable
        label="Costs"
        count={byCall ? tally.callCount() : totals.length}
        rows={(first, count) =>
          byCall ? tally.calls(runner, first, count).rows : totals.slice(first, first + count)
        }
        columns={byCall ? CALL_COLUMNS : TOTAL_COLUMNS}
        rowClass={() => !isCurrent && "dimmed"}
        onActivate={({ source }) => source && showInSource(source.offset)}
        empty={isCurrent && "The program calls no macro."}
      />
    </Pane>
  );
}

const FIGURES: readonly Column<CostRow>[] = [
  { title: "Bytes", class: "end", cell: ({ bytes }) => formatNumber(bytes) },
  {
    title: "Executed",
    class: "end inspect-last",
    width: "max-content",
    cell: ({ executed }) => formatNumber(executed),
  },
];

const WIDE = "minmax(max-content, 1fr)";

const TOTAL_COLUMNS: readonly Column<CostRow>[] = [
  {
    title: "Name",
    width: WIDE,
    cell: ({ name, kind }) => (
      <>
        <span class={kind === "macro" ? "tone-macro" : undefined}>{name}</span>
        <span class="faint"> {kind}</span>
      </>
    ),
  },
  { title: "Calls", class: "end", cell: ({ calls }) => calls != null && formatNumber(calls) },
  ...FIGURES,
];

const CALL_COLUMNS: readonly Column<CostRow>[] = [
  { title: "Line", class: "number", cell: ({ source }) => source?.line },
  {
    title: "Call",
    width: WIDE,
    cell: (row) => (
      <>
        <span class="tone-macro">{" ".repeat(Math.min(row.depth, DEEPEST_INDENT)) + row.name}</span>
        <Arguments list={row.arguments} />
      </>
    ),
  },
  ...FIGURES,
];
