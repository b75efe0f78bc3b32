import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { issue, type Loaded, running } from "../../model/machine/machine";
import { Choice } from "../../ui/Choice";
import { Pane } from "../../ui/panes/Pane";
import { type Column, VirtualTable } from "../../ui/table/VirtualTable";
import { formatNumber } from "../../ui/words";
import { Inquiry, type PastInstruction, type PastKind } from "../../wasm/macrolab_web.js";
import { useInquiry } from "./useInquiry";

const MOST_ROWS = 500;
const DEEPEST_INDENT = 8;
const KINDS: readonly { value: PastKind; label: string }[] = [
  { value: "instructions", label: "Instructions" },
  { value: "branches", label: "Branches" },
  { value: "subroutines", label: "Subroutines" },
];

const kind = signal<PastKind>("instructions");

/** The rows stay after a jump to one of them, so that the later ones can be reached again. */
interface Visit {
  runner: Loaded["runner"];
  rows: readonly PastInstruction[];
  step: number;
  key: string;
}

export function TracePane({ runner, state }: Loaded): JSX.Element {
  const [visit, setVisit] = useState<Visit>();
  const key = `${kind.value} ${runner.pastVersion()}`;
  const isVisiting =
    visit?.runner === runner && visit.key === key && (running.value || visit.step === state.steps);
  if (visit && !isVisiting) setVisit(undefined);
  const ask = () => (isVisiting ? undefined : Inquiry.trace(runner, kind.value, MOST_ROWS));
  const answer = useInquiry(runner, ask, [key, state.steps, isVisiting]);
  const rows = (isVisiting ? visit.rows : answer?.rows) ?? [];
  const waiting = running.value ? "Pause to see the trace." : "Searching…";
  return (
    <Pane
      title="Trace"
      note={rows.length === MOST_ROWS ? `The last ${MOST_ROWS}, latest first` : "Latest first"}
      actions={
        <Choice
          label="Trace by"
          options={KINDS}
          value={kind.value}
          onChange={(chosen) => {
            kind.value = chosen;
          }}
        />
      }
    >
      <VirtualTable
        label="Trace"
        count={rows.length}
        rows={(first, count) => rows.slice(first, first + count)}
        columns={COLUMNS}
        rowClass={({ step }) => step === state.steps && "current"}
        onActivate={({ step }) => {
          issue({ goTo: step });
          setVisit({ runner, rows, step, key });
        }}
        empty={answer ? "None yet. Each row will lead back to its moment." : waiting}
      />
    </Pane>
  );
}

const COLUMNS: readonly Column<PastInstruction>[] = [
  { title: "No.", class: "number", cell: ({ step }) => formatNumber(step + 1) },
  { title: "Line", class: "end", cell: ({ source }) => source?.line },
  {
    title: "Statement",
    cell: ({ statement, depth, destination }) => (
      <>
        {" ".repeat(Math.min(depth, DEEPEST_INDENT)) + statement}
        {destination && <span class="faint"> → {destination}</span>}
      </>
    ),
  },
  { title: "Macro", class: "faint", cell: ({ call }) => call && `${call[0]}, line ${call[1]}` },
];
